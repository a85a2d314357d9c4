// To Graphviz and back. It is told only numbers: each label is an empty box of the size that its text will need, so no
// text of the user's is ever read as DOT, and the layout leaves room for it.
import { remember } from '../../util/collections';
import type { Point } from './drawing';
import type { Graph, GraphArc, GraphNode, GraphPart } from './graph';
import { LABEL_SIZE, labelSize, NOTE_SIZE, type Measure, type Size } from './labels';

export const RING_GAP = 3.5;
/** Between the labels of one node's loops, and under them. */
export const LOOP_GAP = 14;
export const LOOP_HEIGHT = 10;

const POINTS_AN_INCH = 72;
const LABEL_PADDING = 6;
/** Graphviz keeps heavy arcs straight and uncrossed. */
const KEPT_WEIGHT = 30;

/** Its point is its centre. */
export type Box = Point & Size;

export interface Route {
  /** A start, and then three points for each cubic curve. */
  points: Point[];
  tip?: Point;
  label?: Point;
}

/** Keyed by the indices of nodes and arcs. */
export interface Layout extends Size {
  /** The top left. */
  corner: Point;
  nodes: Map<number, Box>;
  /** The room kept for a node's loops. */
  loops: Map<number, Box>;
  arcs: Map<number, Route>;
  starts: Map<number, Route>;
}

/** Each node's loops, where Graphviz is not left to draw them. */
export function loopsOf(graph: Graph, part: GraphPart): Map<number, number[]> {
  const loops = new Map<number, number[]>();
  for (const index of graph.direction === 'down' ? [] : part.arcs) {
    const { from, to } = graph.arcs[index];
    if (from === to) remember(loops, from, () => []).push(index);
  }
  return loops;
}

function sizeAttributes({ width, height }: Size): string {
  return `width=${(width / POINTS_AN_INCH).toFixed(3)} height=${(height / POINTS_AN_INCH).toFixed(3)}`;
}

export function isRound({ shape = 'round' }: GraphNode): boolean {
  return shape === 'round';
}

function nodeAttributes(node: GraphNode, measure: Measure): string {
  const label = measure(node.label, isRound(node) ? NOTE_SIZE : LABEL_SIZE, node.shape === 'name');
  const text = Math.max(label, measure(node.note ?? '', NOTE_SIZE));
  const ring = node.final ? 2 * RING_GAP : 0;
  const isCircle = isRound(node) && !node.note;
  const width = Math.max(28, text + (isCircle ? 10 : 18)) + ring;
  const height = isCircle ? width : 28 + (node.note ? 10 : 0) + ring;
  return `shape=${isCircle ? 'circle' : 'box'} ${sizeAttributes({ width, height })}`;
}

function labelAttribute(arc: Pick<GraphArc, 'label' | 'note'>, measure: Measure): string {
  const { width, height } = labelSize(arc, measure);
  if (height === 0) return '';
  const box = `FIXEDSIZE="TRUE" WIDTH="${Math.ceil(width) + LABEL_PADDING}" HEIGHT="${height + LABEL_PADDING}"`;
  return `label=<<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0" ${box}><TR><TD></TD></TR></TABLE>>`;
}

function loopRoom(node: number, labels: readonly Size[]): string {
  const width = labels.reduce((total, label) => total + label.width + LOOP_GAP, 0);
  const height = LOOP_HEIGHT + Math.max(...labels.map((label) => label.height));
  const room = `l${node} [shape=box ${sizeAttributes({ width, height })}]`;
  return `{ rank=same ${room} l${node} -> n${node} [id=l style=invis weight=100] }`;
}

/** In inches. Where many arcs fan out, they need more room to part. */
function rankGap(graph: Graph, part: GraphPart): number {
  if (graph.direction === 'down') return 0.45;
  const leaving = graph.nodes.map(() => 0);
  for (const index of part.arcs) leaving[graph.arcs[index].from]++;
  return Math.min(0.8, 0.2 + 0.12 * (Math.max(3, ...leaving) - 3));
}

/** Graphviz breaks cycles in the order in which it meets nodes, and does best with the nearest first. */
function breadthFirst(graph: Graph, part: GraphPart): number[] {
  const reached = new Set(part.nodes.filter((index) => graph.nodes[index].start !== undefined));
  const arcs = part.arcs.map((index) => graph.arcs[index]);
  for (const node of reached) for (const { from, to } of arcs) if (from === node) reached.add(to);
  return [...new Set([...reached, ...part.nodes])];
}

export function writeDot(graph: Graph, part: GraphPart, measure: Measure): string {
  const nodes = breadthFirst(graph, part).flatMap((index) => {
    const node = graph.nodes[index];
    const own = `n${index} [${nodeAttributes(node, measure)}]`;
    if (node.start === undefined) return own;
    const arrow =
      `s${index} -> n${index} [id=s${index} weight=${KEPT_WEIGHT} ` +
      `${labelAttribute({ note: node.start }, measure)}]`;
    return [`s${index} [shape=point width=0.01]`, own, arrow];
  });
  const loops = loopsOf(graph, part);
  const sizeOf = (index: number) => labelSize(graph.arcs[index], measure);
  const arcs = part.arcs.flatMap((index) => {
    const arc = graph.arcs[index];
    if (loops.get(arc.from)?.includes(index)) return [];
    const weight = arc.emphasis?.includes('kept') ? KEPT_WEIGHT : 1;
    return `n${arc.from} -> n${arc.to} [id=a${index} weight=${weight} ${labelAttribute(arc, measure)}]`;
  });
  return [
    'digraph {',
    `graph [rankdir=${graph.direction === 'down' ? 'TB' : 'LR'} ranksep=${rankGap(graph, part).toFixed(2)} nodesep=0.2]`,
    'node [label="" fixedsize=true]',
    `edge [arrowsize=0.75 dir=${graph.undirected ? 'none' : 'forward'}]`,
    ...nodes,
    ...[...loops].map(([node, own]) => loopRoom(node, own.map(sizeOf))),
    ...arcs,
    '}',
  ].join('\n');
}

/** The fields of Graphviz's `json0` output that are read. */
export interface GraphvizOutput {
  bb: string;
  objects?: { name: string; pos?: string; width: string; height: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

export function readLayout({ bb, objects = [], edges = [] }: GraphvizOutput): Layout {
  const [left, bottom, right, top] = bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return { x: x - left, y: top - y };
  };
  const layout: Layout = {
    width: Math.max(1, right - left),
    height: Math.max(1, top - bottom),
    corner: { x: 0, y: 0 },
    nodes: new Map(),
    loops: new Map(),
    arcs: new Map(),
    starts: new Map(),
  };
  for (const { name, pos, width, height } of objects) {
    const size = { width: Number(width) * POINTS_AN_INCH, height: Number(height) * POINTS_AN_INCH };
    const boxes = { n: layout.nodes, l: layout.loops }[name[0]];
    if (pos) boxes?.set(Number(name.slice(1)), { ...point(pos), ...size });
  }
  for (const { id, pos, lp } of edges) {
    if (id === 'l') continue;
    if (!pos) throw new Error('An arc could not be routed.');
    const words = pos.split(' ');
    const tip = words.find((word) => word.startsWith('e'));
    (id.startsWith('s') ? layout.starts : layout.arcs).set(Number(id.slice(1)), {
      points: words.filter((word) => word !== tip).map(point),
      tip: tip ? point(tip) : undefined,
      label: lp ? point(lp) : undefined,
    });
  }
  return layout;
}
