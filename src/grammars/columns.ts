// The chart as Albro 2000 prints it (sections 5.4.1 and 5.5): each component of a rule is a context-free rule of its
// own, and items stand in a column for each pair of states, with their weights and histories.
import type { Budget } from '../util/budget';
import { Numbering, remember } from '../util/collections';
import { Chart, type Intersection } from './chart';
import { byComponents } from './components';
import { TOP } from './forest';
import { printed, type Printed, type Spell } from './listing';
import { Constituent, History, Item, Prediction } from './records';
import { NONE } from './rows';

const MAX_SHOWN_ITEMS = 200_000;
const MAX_SHOWN_HISTORIES = 1_000_000;
/** Up to this size, a second pass numbers the items as the paper does. */
const MAX_RENUMBERED = 20_000;

export interface DottedRule {
  /** That of the whole rule, from 1. */
  number: number;
  tag: number;
  head: string;
  body: Printed[];
  dot: number;
}

/** Items are numbered through all the columns in turn. */
export interface Columns {
  /** States are counted from 1. A column runs from its `first` item up to the next column's. */
  columns: { from: number; to: number; first: number }[];
  dotted: DottedRule[];
  /** Each is one count, or one for each location in the order of comparison. */
  weights: number[][];

  /** For each item: its place in `dotted` and in `weights`, and when it was taken, from 0. */
  rule: number[];
  weight: number[];
  turn: number[];
  /** The histories of item `i` are those from `firstHistory[i]` up to `firstHistory[i + 1]`. */
  firstHistory: number[];

  /** For each history: the item that it extends, and for a completion its place in `completers`, or else -1. */
  before: number[];
  completedBy: number[];
  /** The cheapest finished items of one category between two states. */
  completers: number[][];

  /** The cheapest finished items for a whole path, and what such a path costs. */
  success: number[];
  best?: number[];
  /** Whether there were too many items, so that these are only the cheapest. */
  isCutShort: boolean;
}

function origin({ items, predictions }: Chart, item: number): number {
  return predictions.get(items.get(item, Item.prediction), Prediction.state);
}

function takeAll(chart: Chart): { taken: number[]; isCutShort: boolean } {
  const taken: number[] = [];
  for (const item of chart.exhaust()) {
    if (taken.length === MAX_SHOWN_ITEMS || chart.histories.size > MAX_SHOWN_HISTORIES)
      return { taken, isCutShort: true };
    if (chart.items.get(item, Item.prediction) !== TOP) taken.push(item);
  }
  return { taken, isCutShort: false };
}

/** The paper numbers items as they would be made if nothing had a weight. */
function paperOrder(
  chart: Chart,
  { grammar, automaton }: Intersection,
  budget: Budget,
): (item: number) => number {
  const free = (weights: number[]): number[] => weights.map(() => 0);
  const { weight, startWeight, finalWeight } = automaton;
  const weightless = {
    ...automaton,
    weight: free(weight),
    startWeight: free(startWeight),
    finalWeight: free(finalWeight),
  };
  const plain = new Chart({ grammar, automaton: weightless }, budget, false);
  const keyOf = (own: Chart, item: number): string =>
    `${own.items.get(item, Item.slot)} ${origin(own, item)} ${own.items.get(item, Item.state)}`;
  const places = new Map([...plain.exhaust()].map((item) => [keyOf(plain, item), item]));
  return (item) => places.get(keyOf(chart, item)) ?? 0;
}

/** An item as it is shown: when it was taken, and the states of its column. */
interface Entry {
  item: number;
  turn: number;
  from: number;
  to: number;
}

function inColumns(chart: Chart, taken: readonly number[], placeOf: (item: number) => number): Entry[] {
  return taken
    .map((item, turn) => ({
      item,
      turn,
      from: origin(chart, item),
      to: chart.items.get(item, Item.state),
      place: placeOf(item),
    }))
    .sort((a, b) => a.to - b.to || a.from - b.from || a.place - b.place);
}

function columnStarts(entries: readonly Entry[]): Columns['columns'] {
  return entries.flatMap(({ from, to }, first) =>
    entries[first - 1]?.from === from && entries[first - 1].to === to
      ? []
      : { from: from + 1, to: to + 1, first },
  );
}

/** What an item has cost since it was predicted. */
function ownWeight({ items, predictions, weights }: Chart, item: number): number {
  return weights.minus(
    items.get(item, Item.cost),
    predictions.get(items.get(item, Item.prediction), Prediction.cost),
  );
}

/** For a presentable grammar. */
export function columnsOf(whole: Intersection, spell: Spell, budget: Budget): Columns {
  const { split: grammar, sources } = byComponents(whole.grammar);
  const { rules } = whole.grammar;
  const ruleWeight = (tag: number): number =>
    sources[tag].component === 0 ? (whole.ruleWeight?.(rules[sources[tag].rule].tag) ?? 0) : 0;
  const task = { ...whole, grammar, ruleWeight };
  const chart = new Chart(task, budget, false);
  const { taken, isCutShort } = takeAll(chart);
  const placeOf =
    isCutShort || taken.length > MAX_RENUMBERED ? (item: number) => item : paperOrder(chart, task, budget);
  const entries = inColumns(chart, taken, placeOf);
  const shown = entries.map(({ item }) => item);
  const slots = new Numbering<number>();
  const weights = new Numbering<number>();
  const bodies = new Map<number, Printed[][]>();
  const dottedRule = (slot: number): DottedRule => {
    const { head, tag } = grammar.rules[chart.slots.rule[slot]];
    const { rule, component } = sources[tag];
    const body = remember(bodies, rule, () => printed(whole.grammar, rules[rule], spell))[component];
    return {
      number: rule + 1,
      tag: rules[rule].tag,
      head: grammar.categories[head].name,
      body,
      dot: chart.slots.dot[slot],
    };
  };
  return {
    columns: columnStarts(entries),
    rule: shown.map((item) => slots.of(chart.items.get(item, Item.slot))),
    weight: shown.map((item) => weights.of(ownWeight(chart, item))),
    turn: entries.map(({ turn }) => turn),
    dotted: slots.keys.map(dottedRule),
    weights: weights.keys.map((weight) => chart.weights.cost(weight)),
    ...historiesOf(chart, shown),
    best: chart.goal === NONE ? undefined : chart.findBest(),
    isCutShort,
  };
}

function historiesOf(
  { items, histories, constituents, slots, goal }: Chart,
  shown: readonly number[],
): Pick<Columns, 'firstHistory' | 'before' | 'completedBy' | 'completers' | 'success'> {
  const numbers = new Int32Array(items.size).fill(NONE);
  shown.forEach((item, number) => (numbers[item] = number));
  const ways = (item: number): number[] =>
    [...histories.list(items.get(item, Item.firstHistory), History.next)].reverse();
  const finished = (constituent: number): number[] =>
    [...items.list(constituents.get(constituent, Constituent.firstItem), Item.next)].reverse();
  const shownOf = (constituent: number): number[] =>
    finished(constituent).flatMap((item) => (numbers[item] === NONE ? [] : numbers[item]));
  const used = new Numbering<number>();
  const [firstHistory, before, completedBy]: number[][] = [[0], [], []];
  for (const item of shown) {
    for (const history of ways(item)) {
      const earlier = histories.get(history, History.before);
      if (numbers[earlier] === NONE) continue;
      const isScan = slots.next[items.get(earlier, Item.slot)] >= 0;
      before.push(numbers[earlier]);
      completedBy.push(isScan ? NONE : used.of(histories.get(history, History.passed)));
    }
    firstHistory.push(before.length);
  }
  const leaving =
    goal === NONE
      ? []
      : finished(goal)
          .flatMap(ways)
          .map((history) => histories.get(history, History.before));
  const success = leaving.flatMap(ways).flatMap((history) => shownOf(histories.get(history, History.passed)));
  return { firstHistory, before, completedBy, completers: used.keys.map(shownOf), success };
}
