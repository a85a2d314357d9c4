// The words of an automaton that writes the early and the late part of a word at once, each on a tape of its own. They
// need not be a regular set, but the late parts that follow any one early part are. Listing is a best-first search over
// early parts, each keyed by the exact length of its shortest word, so it visits little that it does not list.
import { EPSILON, explore, relabel, trim, type Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { Heap, lazily, remember } from '../util/collections';
import { countStrings, fewestLabels, isInfinite, labelsToGo, listStrings, type Spelling } from './strings';
import { passing, type Test } from './product';
import { atZero, type Reached } from './shortest-distance';

export const [EARLY, LATE] = [0, 1];

/** The label of an arc that writes a symbol on a tape. An arc that writes nothing is labelled EPSILON. */
export const onTape = (tape: number, symbol: number): number => 2 * symbol + tape;
export const symbolIn = (label: number): number => (label === EPSILON ? EPSILON : label >> 1);

const isEarly = (label: number): boolean => label !== EPSILON && label % 2 === EARLY;

/** The start of an early part, and where it leads. The distances are the lengths of the late part. */
interface Beginning {
  early: number[];
  reached: Reached[];
}

/** Some words yet to be listed. None is shorter than `length`, nor comes before `text`. */
interface Pending {
  length: number;
  text: string;
  /** Set if it is just one word. */
  word?: number[];
  /** What takes its place in the queue. */
  next(): Pending[];
}

export class TwoTapes {
  private readonly toGo = lazily(() => labelsToGo(this.automaton, this.budget));

  /**
   * @param automaton trimmed
   * @param spelling of the symbols, not of the labels
   */
  constructor(
    private readonly automaton: Automaton,
    private readonly spelling: Spelling,
    private readonly budget: Budget,
  ) {}

  isInfinite(): boolean {
    return isInfinite(this.automaton);
  }

  /** The distinct words, shortest first and then in the order of their spellings. */
  *list(): Generator<number[]> {
    const queue = new Heap<Pending>((a, b) => a.length - b.length || this.spelling.compare(a.text, b.text));
    const listed = new Set<string>();
    queue.push(this.wordsFrom(this.start()));
    for (let pending = queue.pop(); pending; pending = queue.pop()) {
      this.budget.checkSize(queue.size, 0);
      const { word } = pending;
      if (word && !listed.has(word.join())) yield word;
      if (word) listed.add(word.join());
      for (const next of pending.next()) queue.push(next);
    }
  }

  /** Unfolds a finite set into a tree of early parts, with the late parts of each hung from it. */
  count(): bigint | 'infinite' {
    if (this.isInfinite()) return 'infinite';
    type Place = Beginning | { lates: Automaton; state: number; id: string };
    const unfolded = explore<Place>(
      {
        starts: [this.start()],
        key: (place) => ('early' in place ? place.early.join() : `${place.id} ${place.state}`),
        isFinal: (place) => 'lates' in place && place.lates.final[place.state],
        arcs: (place, emit) => {
          if ('lates' in place) {
            const { first, label, target } = place.lates;
            for (let arc = first[place.state]; arc < first[place.state + 1]; arc++)
              emit(label[arc], { ...place, state: target[arc] });
            return;
          }
          for (const longer of this.extensions(place)) emit(longer.early[place.early.length], longer);
          if (this.shortestIfComplete(place) === Infinity) return;
          const lates = this.latesAfter(place.early);
          for (const state of lates.starts) emit(EPSILON, { lates, state, id: place.early.join() });
        },
      },
      this.budget,
    );
    return countStrings(unfolded.automaton, this.budget);
  }

  /** The words whose early part starts so. */
  private wordsFrom(beginning: Beginning): Pending {
    const { early } = beginning;
    const text = this.spell(early);
    const complete = (): Pending[] =>
      this.nextWord(early, listStrings(this.latesAfter(early), this.spelling, this.budget));
    const next = (): Pending[] => {
      const length = this.shortestIfComplete(beginning);
      const longer = this.extensions(beginning).map((one) => this.wordsFrom(one));
      return length < Infinity ? [{ length, text, next: complete }, ...longer] : longer;
    };
    return { length: shortest(beginning, (state) => this.toGo()[state]), text, next };
  }

  private nextWord(early: number[], lates: Iterator<number[]>): Pending[] {
    const late = lates.next();
    if (late.done) return [];
    const word = early.concat(late.value);
    return [{ length: word.length, text: this.spell(word), word, next: () => this.nextWord(early, lates) }];
  }

  private spell(symbols: readonly number[]): string {
    return symbols.map(this.spelling.nameOf).join('');
  }

  /** The length of the shortest word whose early part is just this; Infinity if there is none. */
  private shortestIfComplete(beginning: Beginning): number {
    return shortest(beginning, (state) => (this.automaton.final[state] ? 0 : Infinity));
  }

  private start(): Beginning {
    return this.beginning([], atZero(this.automaton.starts));
  }

  /** Goes on from some states by all the arcs that add nothing to the early part. */
  private beginning(early: number[], entries: readonly Reached[]): Beginning {
    return { early, reached: fewestLabels(this.automaton, entries, (label) => !isEarly(label), this.budget) };
  }

  /** The beginnings that are one symbol longer. */
  private extensions({ early, reached }: Beginning): Beginning[] {
    const { first, label, target } = this.automaton;
    const bySymbol = new Map<number, Reached[]>();
    for (const { state, distance } of reached) {
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        if (!isEarly(label[arc])) continue;
        remember(bySymbol, symbolIn(label[arc]), (): Reached[] => []).push({ state: target[arc], distance });
      }
    }
    return [...bySymbol].map(([symbol, entries]) => this.beginning([...early, symbol], entries));
  }

  /** The late parts that can follow one early part, as a trimmed automaton over symbols. */
  private latesAfter(early: readonly number[]): Automaton {
    const test: Test = {
      next: (written, label) =>
        !isEarly(label) ? written : symbolIn(label) === early[written] ? written + 1 : undefined,
      accepts: (written) => written === early.length,
    };
    const { automaton } = trim(passing(this.automaton, test, this.budget));
    return relabel(automaton, (label) => (isEarly(label) ? EPSILON : symbolIn(label)));
  }
}

/** @param toGo how many more symbols must be written from a state */
function shortest({ early, reached }: Beginning, toGo: (state: number) => number): number {
  let least = Infinity;
  for (const { state, distance } of reached) least = Math.min(least, distance + toGo(state));
  return early.length + least;
}
