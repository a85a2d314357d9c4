// The records of a chart and the lists that link them: a shared forest of all the derivations found so far.
import { LimitError } from '../util/budget';
import { Constituent, History, Item, Prediction } from './records';
import { NONE, Rows } from './rows';

const MAX_ITEMS = 3_000_000;
const MAX_HISTORIES = 12_000_000;

/** The first prediction, which calls for a whole path. */
export const TOP = 0;

export class Forest {
  readonly items: Rows;
  readonly histories: Rows;
  readonly predictions: Rows;
  readonly constituents: Rows;

  /** @param states those of the automaton, from which the room that is needed is guessed */
  constructor(states: number) {
    this.items = new Rows(Item.width, 8 * states, 2 * states);
    this.histories = new Rows(History.width, 4 * states, 0);
    this.predictions = new Rows(Prediction.width, 2 * states);
    this.constituents = new Rows(Constituent.width, 2 * states);
  }

  /** How many of a constituent's components are yet to be found. */
  leftAfter(constituent: number): number {
    return this.predictions.get(this.constituents.get(constituent, Constituent.prediction), Prediction.left);
  }

  protected openPrediction(prediction: number, cost: number): void {
    const { predictions } = this;
    predictions.set(prediction, Prediction.cost, cost);
    predictions.set(prediction, Prediction.firstWaiting, NONE);
    predictions.set(prediction, Prediction.firstFound, NONE);
  }

  /** Items wait in the order in which they came. */
  protected addWaiting(prediction: number, item: number): void {
    const { items, predictions } = this;
    if (predictions.get(prediction, Prediction.firstWaiting) === NONE)
      predictions.set(prediction, Prediction.firstWaiting, item);
    else items.set(predictions.get(prediction, Prediction.lastWaiting), Item.next, item);
    predictions.set(prediction, Prediction.lastWaiting, item);
    items.set(item, Item.next, NONE);
  }

  /** A prediction of the component that comes after those of a constituent. */
  protected addContinuation(earlier: number, prediction: number): void {
    const { predictions, constituents } = this;
    predictions.set(prediction, Prediction.left, this.leftAfter(earlier) - 1);
    predictions.set(prediction, Prediction.next, constituents.get(earlier, Constituent.firstContinuation));
    constituents.set(earlier, Constituent.firstContinuation, prediction);
  }

  /** A new constituent, which has no finished items yet. */
  protected addFound(prediction: number, constituent: number, cost: number): void {
    const { predictions, constituents } = this;
    constituents.set(constituent, Constituent.cost, cost);
    constituents.set(constituent, Constituent.firstItem, NONE);
    constituents.set(constituent, Constituent.firstContinuation, NONE);
    constituents.set(constituent, Constituent.next, predictions.get(prediction, Prediction.firstFound));
    predictions.set(prediction, Prediction.firstFound, constituent);
  }

  protected addFinished(constituent: number, item: number): void {
    this.items.set(item, Item.next, this.constituents.get(constituent, Constituent.firstItem));
    this.constituents.set(constituent, Constituent.firstItem, item);
  }

  protected addHistory(item: number, before: number, passed: number): void {
    const { items, histories } = this;
    items.set(item, Item.firstHistory, histories.add(before, passed, items.get(item, Item.firstHistory), 0));
  }

  protected checkSize(item: number): void {
    if (item >= MAX_ITEMS) throw tooLarge(MAX_ITEMS, 'items');
    if (this.histories.size > MAX_HISTORIES) throw tooLarge(MAX_HISTORIES, 'histories');
  }
}

function tooLarge(limit: number, things: string): LimitError {
  const advice = 'Try a shorter input, smaller tuples, or faithfulness ranked higher.';
  return new LimitError(`${limit.toLocaleString('en')} ${things} in the chart`, advice);
}
