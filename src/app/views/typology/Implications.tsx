import { useMemo } from 'react';
import { counted } from '../../../language/text';
import { outcomeText, type Mapping, type TOrder, type TypologyInput } from '../../../theory/typology/results';
import type { Graph } from '../../drawing/graph';
import { GraphFigure } from '../../drawing/GraphFigure';

const WORDS = { node: 'Mapping', arc: 'Implication', nodeNote: 'Found in' };

/** Mappings that imply each other stand in a ring of arrows. Those that take part in no implication are left out. */
function graphOf(inputs: TypologyInput[], { groups, implications }: TOrder): Graph {
  const label = ([input, outcome]: Mapping) =>
    `${inputs[input].heading} → ${outcomeText(inputs[input].outcomes[outcome])}`;
  const linked = new Set(implications.flat());
  const graph: Graph = { nodes: [], arcs: [] };
  const firsts = groups.map(({ mappings, languages }, group) => {
    const first = graph.nodes.length;
    if (mappings.length === 1 && !linked.has(group)) return first;
    mappings.forEach((mapping, at) => {
      graph.nodes.push({ label: label(mapping), note: counted(languages, 'language'), shape: 'box' });
      if (mappings.length > 1)
        graph.arcs.push({ from: first + at, to: first + ((at + 1) % mappings.length) });
    });
    return first;
  });
  for (const [from, to] of implications) graph.arcs.push({ from: firsts[from], to: firsts[to] });
  return graph;
}

export function Implications({ inputs, tOrder }: { inputs: TypologyInput[]; tOrder: TOrder }) {
  const graph = useMemo(() => graphOf(inputs, tOrder), [inputs, tOrder]);
  if (graph.arcs.length === 0) {
    return <p className="muted">No mapping implies another, apart from those that every language has.</p>;
  }
  return (
    <GraphFigure name="Implications among the mappings" graph={graph} words={WORDS}>
      <span>Every language with the mapping at an arrow’s tail has the one at its head.</span>
    </GraphFigure>
  );
}
