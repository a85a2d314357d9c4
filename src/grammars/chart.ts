// Weighted Earley intersection of a multiple context-free grammar with a cyclic automaton (Albro 2000, section 5):
// predict, scan and complete, with a history for every cheapest way to each item.
//
// The paper parses each component alone, keeps its cheapest derivations and matches them afterwards, which can lose
// every winner. Here, as in Angelov 2009, a finished component makes a constituent that remembers all the ways in
// which it was built, and the next component is predicted from just those, each with what it cost above the cheapest.
// So weights are compared only between items with the same future, and the minimum is over whole tuples.
//
// An item's cost is that of the cheapest beginning of a whole derivation that reaches it. No step lowers it, so items
// are taken in order of cost, each once, and work stops after the cost of the best derivation. For a context-free
// grammar the time is cubic in the states; tuples raise the power.
import type { Budget } from '../util/budget';
import type { Direction } from '../automata/directional';
import type { WeightedLattice } from '../automata/lattice';
import { Agenda } from './agenda';
import { Bindings } from './bindings';
import { Forest, TOP } from './forest';
import { slotMasks, stateMasks } from './lookahead';
import type { Mcfg } from './mcfg';
import { Constituent, Item, Move, Prediction } from './records';
import { NONE } from './rows';
import { Scanner } from './scanner';
import { CHILD, END, slotsOf, type Slots } from './slots';
import { COUNTS, Vectors, type Weights } from './weights';

export interface Intersection {
  grammar: Mcfg;
  automaton: WeightedLattice;
  /** Compares weights layer by layer, and not by their sum. */
  direction?: Direction;
  /** What the numbers in the automaton and from `ruleWeight` stand for, if not counts. */
  weights?: Weights;
  /** The weight of each use of a rule. It lies in the layer where the rule ends. */
  ruleWeight?(tag: number): number;
}

export class Chart extends Forest {
  readonly slots: Slots;
  readonly weights: Weights;
  readonly scanner: Scanner;

  /** The constituent of the best derivations, once one is known. */
  goal = NONE;
  private readonly bindings = new Bindings();
  private readonly agenda: Agenda;
  private readonly masks?: { slots: number[]; states: number[] };
  private taken = 0;
  private hasDropped = false;

  /** @param looksAhead false for just the items of the paper, with its weights */
  constructor(
    private readonly task: Intersection,
    private readonly budget: Budget,
    looksAhead = true,
  ) {
    const { grammar, automaton, direction } = task;
    budget.spend(grammar.rules.length);
    const weights = direction ? new Vectors(automaton, direction) : (task.weights ?? COUNTS);
    const slots = slotsOf(grammar);
    const scanner = new Scanner(automaton, slots.terminals.keys, weights, looksAhead, budget);
    super(scanner.outside);
    this.weights = weights;
    this.slots = slots;
    this.scanner = scanner;
    this.agenda = new Agenda(weights);
    if (looksAhead) this.masks = { slots: slotMasks(this.slots), states: stateMasks(automaton) };
    this.predict(this.slots.parts - 1, NONE, this.scanner.outside, 0);
  }

  /** Works until one best derivation is known, and gives its cost. Undefined if there is none. */
  findBest(): number[] | undefined {
    while (this.goal === NONE) if (this.take() === NONE && !this.agenda.advance()) return undefined;
    return this.weights.cost(this.constituents.get(this.goal, Constituent.cost));
  }

  /** After `findBest`, finds all that tie with it, or those that take no more than so many further items. */
  findTies(allowance = Infinity): void {
    while (allowance-- > 0 && this.take() !== NONE);
  }

  /** Takes every item in turn, whatever it costs. */
  *exhaust(): Generator<number> {
    do for (let item = this.take(); item !== NONE; item = this.take()) yield item;
    while (this.agenda.advance());
  }

  /** After `findTies`: false only if no derivation was dearer than the best. */
  mayHaveCut(): boolean {
    return this.hasDropped || this.scanner.hasCut || this.taken < this.items.size;
  }

  /** Works on the next item of the current cost, if there is one. */
  private take(): number {
    const { agenda, items } = this;
    let item = agenda.next();
    while (item !== undefined && items.get(item, Item.cost) !== agenda.weight) item = agenda.next();
    if (item === undefined) return NONE;
    this.taken++;
    const next = this.slots.next[items.get(item, Item.slot)];
    if (next === END) this.finish(item);
    else if (next === CHILD) this.wait(item);
    else this.scan(item, next);
    return item;
  }

  private scan(item: number, terminal: number): void {
    const { items, scanner } = this;
    const { moves } = scanner;
    const first = scanner.firstMove(items.get(item, Item.state), terminal);
    for (let move = first; move !== NONE; move = moves.get(move, Move.next)) {
      this.advance(
        item,
        move,
        moves.get(move, Move.target),
        moves.get(move, Move.weight),
        items.get(item, Item.binding),
      );
    }
  }

  private wait(item: number): void {
    const { items, predictions, constituents, slots } = this;
    const slot = items.get(item, Item.slot);
    const earlier = this.bindings.get(items.get(item, Item.binding), slots.child[slot]);
    const prediction = this.predict(
      slots.awaited[slot],
      earlier,
      items.get(item, Item.state),
      this.agenda.weight,
    );
    this.addWaiting(prediction, item);
    let found = predictions.get(prediction, Prediction.firstFound);
    for (; found !== NONE; found = constituents.get(found, Constituent.next)) this.complete(item, found);
  }

  private predict(part: number, earlier: number, state: number, cost: number): number {
    const { predictions, constituents, slots } = this;
    const known = predictions.size;
    const prediction = predictions.of(part, earlier, state);
    if (prediction < known) return prediction;
    this.openPrediction(prediction, cost);
    if (earlier === NONE) {
      const category = slots.category[part];
      predictions.set(prediction, Prediction.left, slots.arity[category] - 1);
      for (const rule of slots.rulesOf[category])
        this.offer(prediction, slots.opening(rule, slots.component[part]), state, NONE, cost, NONE, NONE);
      return prediction;
    }
    this.addContinuation(earlier, prediction);
    let item = constituents.get(earlier, Constituent.firstItem);
    for (; item !== NONE; item = this.items.get(item, Item.next)) this.resume(prediction, earlier, item);
    return prediction;
  }

  /** Opens a further component with the rule and the children that an earlier one was built from. */
  private resume(prediction: number, earlier: number, item: number): void {
    const { items, predictions, slots, weights } = this;
    const excess = weights.minus(
      items.get(item, Item.cost),
      this.constituents.get(earlier, Constituent.cost),
    );
    const cost = weights.plus(predictions.get(prediction, Prediction.cost), excess);
    const slot = slots.opening(
      slots.rule[items.get(item, Item.slot)],
      slots.component[predictions.get(prediction, Prediction.part)],
    );
    const state = predictions.get(prediction, Prediction.state);
    this.offer(prediction, slot, state, items.get(item, Item.binding), cost, item, NONE);
  }

  private finish(item: number): void {
    const { items, predictions, constituents } = this;
    const prediction = items.get(item, Item.prediction);
    const known = constituents.size;
    const constituent = constituents.of(prediction, items.get(item, Item.state));
    if (constituent < known) return this.addAlternative(constituent, item);
    this.addFound(prediction, constituent, this.agenda.weight);
    this.addFinished(constituent, item);
    if (prediction === TOP) this.goal = constituent;
    let waiting = predictions.get(prediction, Prediction.firstWaiting);
    for (; waiting !== NONE; waiting = items.get(waiting, Item.next)) this.complete(waiting, constituent);
  }

  private addAlternative(constituent: number, item: number): void {
    const { constituents, predictions } = this;
    if (
      this.leftAfter(constituent) === 0 &&
      this.agenda.weight !== constituents.get(constituent, Constituent.cost)
    ) {
      this.hasDropped = true;
      return;
    }
    this.addFinished(constituent, item);
    let later = constituents.get(constituent, Constituent.firstContinuation);
    for (; later !== NONE; later = predictions.get(later, Prediction.next))
      this.resume(later, constituent, item);
  }

  private complete(item: number, constituent: number): void {
    const { items, predictions, constituents } = this;
    const prediction = constituents.get(constituent, Constituent.prediction);
    const begun = predictions.get(prediction, Prediction.left) === 0 ? NONE : constituent;
    const binding = this.bindings.set(
      items.get(item, Item.binding),
      this.slots.child[items.get(item, Item.slot)],
      begun,
    );
    const weight = this.weights.minus(
      constituents.get(constituent, Constituent.cost),
      predictions.get(prediction, Prediction.cost),
    );
    this.advance(item, constituent, constituents.get(constituent, Constituent.end), weight, binding);
  }

  /** Moves an item's dot past a move or a constituent. */
  private advance(item: number, passed: number, state: number, weight: number, binding: number): void {
    const { items } = this;
    const cost = this.weights.plus(items.get(item, Item.cost), weight);
    this.offer(
      items.get(item, Item.prediction),
      items.get(item, Item.slot) + 1,
      state,
      binding,
      cost,
      item,
      passed,
    );
  }

  private offer(
    prediction: number,
    slot: number,
    state: number,
    binding: number,
    cost: number,
    before: number,
    passed: number,
  ): void {
    const { items, masks } = this;
    this.budget.spend();
    if (masks ? (masks.slots[slot] & masks.states[state]) === 0 : this.isBarred(slot, state)) return;
    if (this.task.ruleWeight) cost = this.weights.plus(cost, this.ruleCharge(prediction, slot, state));
    const known = items.size;
    // An opening, and the first step from one that a prediction made, can be reached in only one way.
    const isSole = passed === NONE || items.get(before, Item.firstHistory) === NONE;
    const item = isSole
      ? items.add(prediction, slot, state, binding)
      : items.of(prediction, slot, state, binding);
    if (item === known || cost !== items.get(item, Item.cost)) {
      this.hasDropped ||= item < known;
      if (item < known && this.weights.compare(cost, items.get(item, Item.cost)) > 0) return;
      items.set(item, Item.cost, cost);
      items.set(item, Item.firstHistory, NONE);
      this.agenda.add(item, cost);
    }
    if (before !== NONE) this.addHistory(item, before, passed);
    this.checkSize(item);
  }

  /** The paper predicts a rule that opens with a terminal only where that can be read. */
  private isBarred(slot: number, state: number): boolean {
    const { dot, next } = this.slots;
    return dot[slot] === 0 && next[slot] >= 0 && this.scanner.firstMove(state, next[slot]) === NONE;
  }

  private ruleCharge(prediction: number, slot: number, state: number): number {
    const { slots, task } = this;
    if (
      slots.next[slot] !== END ||
      prediction === TOP ||
      this.predictions.get(prediction, Prediction.left) > 0
    )
      return 0;
    return this.weights.charge(
      task.ruleWeight?.(slots.rules[slots.rule[slot]].tag) ?? 0,
      task.automaton.layer[state],
    );
  }
}
