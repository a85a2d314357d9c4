// The strings of pairs of one transducer that another cannot be shown to match in both input and output. Whether two
// transducers relate the same strings is undecidable in general (Griffiths 1968), so the other one is followed only
// while its output stays within a few symbols of the first's. What is matched so is surely shared. This is a subset
// construction over a state and the output by which it leads or trails.
import { trim, type Automaton } from '../../../automata/automaton';
import type { Budget } from '../../../util/budget';
import { NOTHING } from '../../../language/pattern';
import type { PairSpace } from '../../pairs/pair-space';
import { productOf, type Reader } from '../../../automata/product';
import { Numbering } from '../../../util/collections';

/** Output that only one side has written so far, a character for each symbol. One of the two is empty. */
interface Follower {
  state: number;
  owed: string;
  extra: string;
}

type Followers = Map<string, Follower>;

/** Both transducers are canonical. The result is trimmed. */
export function unmatched(
  space: PairSpace,
  own: Automaton,
  other: Automaton,
  lag: number,
  budget: Budget,
): Automaton {
  const written = (pair: number): string =>
    space.written(pair) === NOTHING ? '' : String.fromCharCode(space.written(pair));

  const add = (followers: Followers, state: number, owed: string, extra: string): void => {
    const shared = Math.min(owed.length, extra.length);
    if (owed.slice(0, shared) !== extra.slice(0, shared) || Math.abs(owed.length - extra.length) > lag)
      return;
    const follower = { state, owed: owed.slice(shared), extra: extra.slice(shared) };
    followers.set(JSON.stringify(follower), follower);
  };
  const advance = (from: Iterable<Follower>, input: number, owing: string, into: Followers): Followers => {
    for (const { state, owed, extra } of from) {
      budget.spend(1 + other.first[state + 1] - other.first[state]);
      for (let arc = other.first[state]; arc < other.first[state + 1]; arc++) {
        const pair = other.label[arc];
        if (space.read(pair) === input) add(into, other.target[arc], owed + owing, extra + written(pair));
      }
    }
    return into;
  };
  const withInsertions = (followers: Followers): Followers =>
    advance(followers.values(), NOTHING, '', followers);
  const after = (followers: Followers, pair: number): Followers => {
    const next: Followers = new Map();
    if (space.read(pair) !== NOTHING) advance(followers.values(), space.read(pair), written(pair), next);
    else
      for (const { state, owed, extra } of followers.values()) add(next, state, owed + written(pair), extra);
    return withInsertions(next);
  };

  const start: Followers = new Map();
  add(start, 0, '', '');
  const isLevel = ({ state, owed, extra }: Follower): boolean => other.final[state] && owed + extra === '';
  const sets = new Numbering<string>();
  const reader: Reader<Followers, number> = {
    zero: 0,
    starts: [{ state: withInsertions(start), weight: 0 }],
    key: (followers) => sets.of([...followers.keys()].sort().join()),
    read: (followers, pair, emit) => emit(after(followers, pair), 0),
    finalWeight: (followers) => ([...followers.values()].some(isLevel) ? undefined : 0),
  };
  return trim(productOf(own, reader, budget)).automaton;
}
