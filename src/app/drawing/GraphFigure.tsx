import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useSteady } from '../ui/useSteady';
import { writeDot } from './dot';
import { graphDrawing, type GraphHandlers, type PlacedGraph } from './drawGraph';
import { Figure } from './Figure';
import { finish } from './finishing';
import { isLarge, neighbourhood, wholeOf, type Graph } from './graph';
import { GraphTable, type GraphWords } from './GraphTable';
import { layOut } from './layout';
import { textWidth, useFontReady } from './measure';

interface Props extends GraphHandlers {
  name: string;
  /** Keep it in `useMemo`. */
  graph: Graph;
  words?: GraphWords;
  /** A legend or further controls. */
  children?: ReactNode;
}

interface Placing {
  placed?: PlacedGraph;
  busy: boolean;
  failed: boolean;
}

/** The last layout stands until the next is ready. */
function usePlacing(graph: Graph, centre: number | undefined): Placing {
  const fontReady = useFontReady();
  const [latest, setLatest] = useState<{ graph: Graph; centre?: number; placed?: PlacedGraph }>();
  useEffect(() => {
    if (!fontReady) return undefined;
    const controller = new AbortController();
    const part = centre === undefined ? wholeOf(graph) : neighbourhood(graph, centre);
    void layOut(writeDot(graph, part, textWidth), controller.signal).then((layout) => {
      if (controller.signal.aborted) return;
      const placed = layout && { graph, part, centre, layout: finish(graph, part, layout, textWidth) };
      setLatest({ graph, centre, placed });
    });
    return () => controller.abort();
  }, [graph, centre, fontReady]);
  const isCurrent = latest?.graph === graph && latest.centre === centre;
  return { placed: latest?.placed, busy: !isCurrent, failed: isCurrent && !latest.placed };
}

/** A new handler must not have the graph drawn again. */
function useHandler(handler: GraphHandlers['onNode']): GraphHandlers['onNode'] {
  const steady = useSteady((index: number) => handler?.(index));
  return handler && steady;
}

/** A graph laid out by Graphviz. Of a large one it draws the neighbourhood of one node. */
export function GraphFigure({
  name,
  graph,
  words = { node: 'State', arc: 'Arc' },
  onNode,
  onArc,
  children,
}: Props) {
  const [chosen, setChosen] = useState(0);
  const centre = isLarge(graph) ? (chosen < graph.nodes.length ? chosen : 0) : undefined;
  const { placed, busy, failed } = usePlacing(graph, centre);
  const [chooseNode, chooseArc] = [useHandler(onNode), useHandler(onArc)];
  const drawing = useMemo(() => {
    if (!placed) return undefined;
    const move = (index: number) => {
      setChosen(index);
      chooseNode?.(index);
    };
    return graphDrawing(placed, {
      onArc: chooseArc,
      onNode: placed.centre === undefined ? chooseNode : move,
    });
  }, [placed, chooseNode, chooseArc]);
  const [node, arc] = [words.node.toLowerCase(), words.arc.toLowerCase()];

  return (
    <Figure
      name={name}
      drawing={drawing}
      busy={busy}
      undrawable={failed ? 'This graph could not be laid out, so here it is as a table.' : undefined}
      text={() => <GraphTable graph={graph} words={words} onNode={onNode} onArc={onArc} />}
    >
      {children}
      {centre !== undefined && (
        <span>
          <label>
            Of {graph.arcs.length.toLocaleString('en')} {arc}s, those near {node}
            <select
              className="field graph-centre"
              value={centre}
              onChange={({ target }) => setChosen(Number(target.value))}
            >
              {graph.nodes.map(({ label }, index) => (
                <option key={index} value={index}>
                  {label}
                </option>
              ))}
            </select>
          </label>{' '}
          Shaded {node}s have more; click one to go there.
        </span>
      )}
    </Figure>
  );
}
