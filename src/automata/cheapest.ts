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

  run(lattice: Lattice, machine: Machine, budget: Budget): Cheapest {
    this.width = machine.finalWeight.length;
    const slots = stateCount(lattice) * this.width;
    this.numbering = slots > MOST_SLOTS ? new PairNumbering() : undefined;
    if (!this.numbering && slots > this.slots.length) this.slots = new Int32Array(2 * slots);
    this.nodeCount = this.stepCount = 0;
    this.queue = [];
    this.ends = [];
    this.best = UNREACHED;
    this.isCharged = false;
    for (const left of lattice.starts) {
      for (const { state, weight } of machine.starts) this.offer(NONE, NONE, left, state, weight);
    }
    const startCount = this.stepCount;
    this.explore(lattice, machine, budget);
    if (this.ends.length === 0) return { lattice: trimLattice({ ...lattice, starts: [] }), cost: Infinity };
    if (!this.isCharged || isOnePath(lattice)) return { lattice, cost: this.best };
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
    const left = this.nodes.left[node];
    const distance = this.nodes.distance[node];
    const row = this.nodes.right[node] * machine.classes.count;
    this.nodes.firstFrom[node] = this.stepCount;
    for (let arc = first[left]; arc < first[left + 1]; arc++) {
      const slot = row + machine.classes.of(label[arc]);
      for (let move = machine.first[slot]; move < machine.first[slot + 1]; move++) {
        this.offer(node, label[arc], target[arc], machine.target[move], distance + machine.weight[move]);
      }
    }
    this.nodes.endFrom[node] = this.stepCount;
    return first[left + 1] - first[left];
  }

  private offer(source: number, label: number, left: number, right: number, cost: number): void {
    if (cost > 0) this.isCharged = true;
    if (cost > this.best) return;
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
    steps.earlierInQueue[step] = this.queue[cost] ?? NONE;
    nodes.lastInto[node] = step;
    nodes.distance[node] = cost;
    if (isBetter) this.queue[cost] = step;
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
    const { kept } = this.nodes;
    const marked = this.ends;
    let arcs = 0;
    for (const node of marked) kept[node] = UNNUMBERED;
    for (let at = 0; at < marked.length; at++) {
      for (let step = this.nodes.lastInto[marked[at]]; step !== NONE; step = this.steps.earlierInto[step]) {
        const source = this.steps.source[step];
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
    const starts: number[] = [];
    this.stateCount = first[0] = 0;
    for (let step = 0; step < startCount; step++) if (this.isKept(step)) starts.push(this.stateAfter(step));
    for (let state = 0, arc = 0; state < states; state++) {
      const node = this.nodeOfState[state];
      for (let step = this.nodes.firstFrom[node]; step < this.nodes.endFrom[node]; step++) {
        if (!this.isKept(step)) continue;
        label[arc] = this.steps.label[step];
        target[arc++] = this.stateAfter(step);
      }
      first[state + 1] = arc;
      final[state] = this.totalAt(node, lattice, machine) === this.best;
      layer[state] = lattice.layer[this.nodes.left[node]];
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

/** The strings of a trimmed lattice that cost least. The machine must accept them all, or none that costs nothing. */
export function cheapest(lattice: Lattice, machine: Machine, budget: Budget): Cheapest {
  try {
    return search.run(lattice, machine, budget);
  } finally {
    if (search.stepCount > STEPS_KEPT) search = new Search();
  }
}
