import './graph.css';
import { writeName } from '../ui/writeName';
import { isRound, RING_GAP, type Layout, type Route } from './dot';
import type { Drawing, Layer, Point } from './drawing';
import type { Emphasis, Graph, GraphArc, GraphNode, GraphPart } from './graph';
import { labelLines, LINE_HEIGHT, NOTE_HEIGHT } from './labels';

export interface GraphHandlers {
  onNode?(index: number): void;
  onArc?(index: number): void;
}

export interface PlacedGraph {
  graph: Graph;
  part: GraphPart;
  layout: Layout;
  /** The node to keep in sight. */
  centre?: number;
}

const HEAD_WIDTH = 0.42;

const at = ({ x, y }: Point) => `${x.toFixed(1)},${y.toFixed(1)}`;
const classes = (base: string, emphasis: Emphasis[] = []) => [base, ...emphasis].join(' ');

function curve({ points }: Route): string {
  return `M${at(points[0])}C${points.slice(1).map(at).join(' ')}`;
}

function arrowhead({ points, tip }: Route): string | null {
  const base = points.at(-1);
  if (!tip || !base) return null;
  const across = { x: (base.y - tip.y) * HEAD_WIDTH, y: (tip.x - base.x) * HEAD_WIDTH };
  const corner = (side: number) => at({ x: base.x + side * across.x, y: base.y + side * across.y });
  return `M${at(tip)}L${corner(1)} ${corner(-1)}Z`;
}

function drawArc(layer: Layer, arc: Omit<GraphArc, 'from' | 'to'>, route: Route, base: string): Layer {
  const group = layer.append('g').attr('class', classes(base, arc.emphasis));
  if (arc.label) group.append('title').text(arc.label);
  group.append('path').attr('class', 'graph-halo').attr('d', curve(route));
  group.append('path').attr('class', 'graph-line').attr('d', curve(route));
  if (route.tip) group.append('path').attr('class', 'graph-head').attr('d', arrowhead(route));
  if (!route.label) return group;
  const { x, y } = route.label;
  const lines = labelLines(arc.label);
  const top = y - (lines.length * LINE_HEIGHT + (arc.note ? NOTE_HEIGHT : 0)) / 2;
  const write = (text: string, name: string, baseline: number) =>
    group.append('text').attr('class', name).attr('x', x).attr('y', baseline).text(text);
  lines.forEach((line, index) => write(line, 'graph-label', top + (index + 0.75) * LINE_HEIGHT));
  if (arc.note) write(arc.note, 'graph-note', top + lines.length * LINE_HEIGHT + 0.8 * NOTE_HEIGHT);
  return group;
}

function drawNode(group: Layer, node: GraphNode, width: number, height: number): void {
  const ring = (name: string, inset: number) =>
    group
      .append('rect')
      .attr('class', name)
      .attr('x', inset - width / 2)
      .attr('y', inset - height / 2)
      .attr('width', width - 2 * inset)
      .attr('height', height - 2 * inset)
      .attr('rx', (!isRound(node) ? 6 : node.note ? 11 : height / 2) - inset);
  if (node.final) ring(node.final === 'cut' ? 'graph-ring graph-cut-end' : 'graph-ring', 0);
  ring('graph-ring', node.final ? RING_GAP : 0);
  const baseline = node.note ? -3 : isRound(node) ? 4.5 : 5.5;
  const label = group
    .append('text')
    .attr('class', `graph-${node.shape ?? 'round'}`)
    .attr('y', baseline)
    .text(node.label);
  if (node.shape === 'name') writeName(label, node.label);
  if (node.note) group.append('text').attr('class', 'graph-note').attr('y', 12).text(node.note);
}

function draw(layer: Layer, { graph, part, layout, centre }: PlacedGraph, { onNode, onArc }: GraphHandlers) {
  for (const [index, route] of layout.starts) {
    const { start, emphasis } = graph.nodes[index];
    drawArc(layer, { note: start, emphasis }, route, 'graph-start');
  }
  for (const [index, route] of layout.arcs) {
    const group = drawArc(layer, graph.arcs[index], route, 'graph-arc').attr('data-arc', index);
    if (onArc) group.classed('graph-choice', true).on('click', () => onArc(index));
  }
  for (const [index, place] of layout.nodes) {
    const node = graph.nodes[index];
    const group = layer
      .append('g')
      .attr('class', classes('graph-node', node.emphasis))
      .attr('data-node', index)
      .attr('transform', `translate(${at(place)})`)
      .classed('graph-open', part.open.includes(index));
    if (index === centre) group.classed('selected', true);
    if (onNode) group.classed('graph-choice', true).on('click', () => onNode(index));
    drawNode(group, node, place.width, place.height);
  }
}

/** Where a cut arc leaves what is kept, or else where the traced or kept path starts, or else the start. */
function nodeThatMatters({ graph, part }: PlacedGraph): number {
  const arcs = part.arcs.map((index) => graph.arcs[index]);
  const is = (emphasis: Emphasis) => (one: GraphArc | GraphNode) => one.emphasis?.includes(emphasis);
  const arc =
    arcs.find(is('selected')) ??
    arcs.find((one) => is('cut')(one) && is('kept')(graph.nodes[one.from])) ??
    arcs.find(is('traced')) ??
    arcs.find(is('kept'));
  return (
    arc?.from ??
    Math.max(
      0,
      graph.nodes.findIndex((node) => node.start !== undefined),
    )
  );
}

export function graphDrawing(placed: PlacedGraph, handlers: GraphHandlers): Drawing {
  const { layout, centre } = placed;
  const { x, y } = layout.corner;
  const focus = layout.nodes.get(centre ?? nodeThatMatters(placed));
  return {
    width: layout.width,
    height: layout.height,
    focus: focus && { x: focus.x - x, y: focus.y - y },
    draw: (layer) => draw(layer.append('g').attr('transform', `translate(${-x},${-y})`), placed, handlers),
  };
}
