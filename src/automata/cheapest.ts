// Product and pruning (Ellison 1994) in one pass, for a constraint that is compared by its count. Dijkstra's search
// makes a pair of states only when it is reached, and stops at the cost of the best path, so the part of the product
// that costs more is never built. The result is that of `bestPaths` on `product`, with every tie kept.
// It is kept, with its queue of buckets for small whole numbers, because those two take three times as long.
import { isOnePath, stateCount } from './automaton';
import type { Budget } from '../util/budget';
import { trimLattice, type Lattice } from './lattice';
import { NOT_FINAL, type Machine } from './machine';
import { PairNumbering } from '../util/numbering';
import { widened, type Room } from '../util/scratch';

const UNREACHED = 0x3fffffff;
const NONE = -1;
const UNNUMBERED = -2;
/** A search with more steps than this gives its memory back. */
const STEPS_KEPT = 250_000;
const MOST_SLOTS = 1 << 20;
const FIRST_ROOM = 256;

/** A node is a pair of a lattice state and a machine state. */
class Nodes {
  left = new Int32Array(FIRST_ROOM);
  right = new Int32Array(FIRST_ROOM);
  distance = new Int32Array(FIRST_ROOM);
  /** The last of the cheapest steps into each node. */
  lastInto = new Int32Array(FIRST_ROOM);
  /** The steps from a node are those from `firstFrom` up to `endFrom`. */
  firstFrom = new Int32Array(FIRST_ROOM);
  endFrom = new Int32Array(FIRST_ROOM);
  /** NONE for a node on no best path, and otherwise its state in the result, once it has one. */
  kept = new Int32Array(FIRST_ROOM);
}

/** A step is an arc that was, when it was found, as good as any way to its target. */
class Steps {
  source = new Int32Array(FIRST_ROOM);
  label = new Int32Array(FIRST_ROOM);
  target = new Int32Array(FIRST_ROOM);
  cost = new Int32Array(FIRST_ROOM);
  earlierInto = new Int32Array(FIRST_ROOM);
  earlierInQueue = new Int32Array(FIRST_ROOM);
}

function widen<Column extends string>(table: Record<Column, Room>): void {
  for (const column in table) table[column] = widened(table[column]);
}

/** Its tables are written over by each search, since most searches are too small to repay making them. */
class Search {
  private readonly nodes = new Nodes();
  private nodeCount = 0;
  /** The nodes of a small product have a slot each, which counts only if the node that it names agrees. */
  private slots = new Int32Array(FIRST_ROOM);
  private width = 0;
  /** Numbers those of a larger one. */
  private numbering?: PairNumbering;
  private readonly nodeOfState: number[] = [];
  private stateCount = 0;

  private readonly steps = new Steps();
  stepCount = 0;

  /** For each cost, the last step that lowered a distance to it. */
  private queue: (number | undefined)[] = [];
  private ends: number[] = [];
  private best = UNREACHED;
  private isCharged = false;

  run(lattice: Lattice, machine: Machine, budget: Budget, mayReject: boolean): Cheapest {
    this.width = machine.finalWeight.length;
    const slots = stateCount(lattice) * this.width;
    this.numbering = slots > MOST_SLOTS ? new PairNumbering() : undefined;
    if (!this.numbering && slots > this.slots.length) this.slots = new Int32Array(2 * slots);
    this.nodeCount = this.stepCount = 0;
    this.queue = [];
    this.ends = [];
    this.best = UNREACHED;
    this.isCharged = mayReject || machine.starts.some(({ weight }) => weight > 0);
    for (const left of lattice.starts) {
      for (const { state, weight } of machine.starts) this.offer(NONE, NONE, left, state, weight);
    }
    const startCount = this.stepCount;
    this.explore(lattice, machine, budget);
    if (this.ends.length === 0) return { lattice: trimLattice({ ...lattice, starts: [] }), cost: Infinity };
    if (!this.isCharged || (!mayReject && isOnePath(lattice))) return { lattice, cost: this.best };
    return { lattice: this.keptPart(lattice, machine, startCount), cost: this.best };
  }

  private explore(lattice: Lattice, machine: Machine, budget: Budget): void {
    const { queue } = this;
    for (let cost = 0; cost < queue.length && cost <= this.best; cost++) {
      for (let step = queue[cost] ?? NONE; step !== NONE; step = queue[cost] ?? NONE) {
        queue[cost] = this.steps.earlierInQueue[step];
        const node = this.steps.target[step];
        if (this.nodes.distance[node] !== cost) continue;
        this.tryEnding(node, lattice, machine);
        budget.spend(1 + this.expand(node, lattice, machine));
        budget.checkSize(this.nodeCount, this.stepCount);
      }
    }
  }

  private totalAt(node: number, lattice: Lattice, machine: Machine): number {
    const weight = machine.finalWeight[this.nodes.right[node]];
    return lattice.final[this.nodes.left[node]] && weight !== NOT_FINAL
      ? this.nodes.distance[node] + weight
      : NONE;
  }

  private tryEnding(node: number, lattice: Lattice, machine: Machine): void {
    const total = this.totalAt(node, lattice, machine);
    if (total > 0) this.isCharged = true;
    if (total === NONE || total > this.best) return;
    if (total < this.best) this.ends = [node];
    else this.ends.push(node);
    this.best = total;
  }

  /** Follows the arcs of a node, and says how many its lattice state has. */
  private expand(node: number, { first, label, target }: Lattice, machine: Machine): number {
    const { nodes } = this;
    const { classes, first: moves, target: next, weight } = machine;
    const from = first[nodes.left[node]];
    const to = first[nodes.left[node] + 1];
    const distance = nodes.distance[node];
    const row = nodes.right[node] * classes.count;
    nodes.firstFrom[node] = this.stepCount;
    for (let arc = from; arc < to; arc++) {
      const slot = row + classes.of(label[arc]);
      for (let move = moves[slot], end = moves[slot + 1]; move < end; move++) {
        const cost = distance + weight[move];
        if (cost > 0) this.isCharged = true;
        if (cost <= this.best) this.offer(node, label[arc], target[arc], next[move], cost);
      }
    }
    nodes.endFrom[node] = this.stepCount;
    return to - from;
  }

  private offer(source: number, label: number, left: number, right: number, cost: number): void {
    const { nodes, steps } = this;
    const node = this.nodeOf(left, right);
    if (cost > nodes.distance[node]) return;
    const step = this.stepCount++;
    if (step === steps.source.length) widen(steps);
    const isBetter = cost < nodes.distance[node];
    steps.source[step] = source;
    steps.label[step] = label;
    steps.target[step] = node;
    steps.cost[step] = cost;
    steps.earlierInto[step] = isBetter ? NONE : nodes.lastInto[node];
    nodes.lastInto[node] = step;
    if (!isBetter) return;
    nodes.distance[node] = cost;
    steps.earlierInQueue[step] = this.queue[cost] ?? NONE;
    this.queue[cost] = step;
  }

  private nodeOf(left: number, right: number): number {
    const { nodes } = this;
    const node = this.numbering ? this.numbering.of(left, right) : this.nodeInSlot(left, right);
    if (node === this.nodeCount) {
      if (this.nodeCount++ === nodes.left.length) widen(nodes);
      nodes.left[node] = left;
      nodes.right[node] = right;
      nodes.distance[node] = UNREACHED;
      nodes.lastInto[node] = nodes.firstFrom[node] = nodes.endFrom[node] = nodes.kept[node] = NONE;
    }
    return node;
  }

  private nodeInSlot(left: number, right: number): number {
    const slot = left * this.width + right;
    const node = this.slots[slot];
    const isKnown =
      node < this.nodeCount && this.nodes.left[node] === left && this.nodes.right[node] === right;
    return isKnown ? node : (this.slots[slot] = this.nodeCount);
  }

  /** Says how many nodes and how many steps between nodes lie on best paths. */
  private markBestPaths(): { states: number; arcs: number } {
    const { kept, lastInto } = this.nodes;
    const { source: sources, earlierInto } = this.steps;
    const marked = this.ends;
    let arcs = 0;
    for (const node of marked) kept[node] = UNNUMBERED;
    for (let at = 0; at < marked.length; at++) {
      for (let step = lastInto[marked[at]]; step !== NONE; step = earlierInto[step]) {
        const source = sources[step];
        if (source === NONE) continue;
        arcs++;
        if (kept[source] === NONE) marked.push(source);
        kept[source] = UNNUMBERED;
      }
    }
    return { states: marked.length, arcs };
  }

  /** The nodes and steps of the best paths, numbered breadth first. */
  private keptPart(lattice: Lattice, machine: Machine, startCount: number): Lattice {
    const { states, arcs } = this.markBestPaths();
    const [first, layer] = [new Array<number>(states + 1), new Array<number>(states)];
    const [label, target] = [new Array<number>(arcs), new Array<number>(arcs)];
    const final = new Array<boolean>(states);
    const { firstFrom, endFrom, left } = this.nodes;
    const labels = this.steps.label;
    const starts: number[] = [];
    this.stateCount = first[0] = 0;
    for (let step = 0; step < startCount; step++) if (this.isKept(step)) starts.push(this.stateAfter(step));
    for (let state = 0, arc = 0; state < states; state++) {
      const node = this.nodeOfState[state];
      for (let step = firstFrom[node], end = endFrom[node]; step < end; step++) {
        if (!this.isKept(step)) continue;
        label[arc] = labels[step];
        target[arc++] = this.stateAfter(step);
      }
      first[state + 1] = arc;
      final[state] = this.totalAt(node, lattice, machine) === this.best;
      layer[state] = lattice.layer[left[node]];
    }
    return { starts, final, first, label, target, layer };
  }

  private isKept(step: number): boolean {
    const node = this.steps.target[step];
    return this.nodes.kept[node] !== NONE && this.steps.cost[step] === this.nodes.distance[node];
  }

  private stateAfter(step: number): number {
    const node = this.steps.target[step];
    if (this.nodes.kept[node] === UNNUMBERED)
      this.nodeOfState[(this.nodes.kept[node] = this.stateCount++)] = node;
    return this.nodes.kept[node];
  }
}

export interface Cheapest {
  /** The lattice that was given, if it is one path or the machine charges nothing in it. */
  lattice: Lattice;
  cost: number;
}

let search = new Search();

/** The strings of a trimmed lattice that cost least. The machine must accept them all, unless it `mayReject`. */
export function cheapest(lattice: Lattice, machine: Machine, budget: Budget, mayReject = false): Cheapest {
  try {
    return search.run(lattice, machine, budget, mayReject);
  } finally {
    if (search.stepCount > STEPS_KEPT) search = new Search();
  }
}
