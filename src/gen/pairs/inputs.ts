// The input side of automata whose labels are pairs, and sets of inputs as canonical automata over symbols.
import { EPSILON, explore, relabel, trim, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { follow } from '../../automata/determinize';
import { minimize } from '../../automata/minimize';
import { NOTHING, type Pattern } from '../../language/pattern';
import { passing } from '../../automata/product';
import { inside } from '../../automata/regular';
import type { PairSpace } from './pair-space';
import { Projection } from './projection';

/** The same automaton labelled by input symbols, with ε for an insertion. */
export function inputSide(space: PairSpace, automaton: Automaton): Automaton {
  return relabel(automaton, (pair) => (space.read(pair) === NOTHING ? EPSILON : space.read(pair)));
}

export function withInputs(space: PairSpace, pairs: Automaton, inputs: Automaton, budget: Budget): Automaton {
  return restrict(pairs, (pair) => space.read(pair), inputs, budget);
}

/** The strings of pairs that have one side in a canonical automaton, trimmed. */
function restrict(
  pairs: Automaton,
  side: (pair: number) => number,
  wanted: Automaton,
  budget: Budget,
): Automaton {
  const test = inside(wanted, (pair) => (side(pair) === NOTHING ? EPSILON : side(pair)));
  return trim(passing(pairs, test, budget)).automaton;
}

/** The inputs that an `inputs` pattern allows. Like `map`, it sees every symbol. */
export function lexiconOf(space: PairSpace, pattern: Pattern, budget: Budget): Automaton {
  const projection = new Projection(space, [pattern], { mapping: true }, budget);
  const language = projection.language(pattern);
  const { symbols } = space.inventory;
  const arcs = (state: number, emit: (symbol: number, next: number) => void): void => {
    budget.spend(symbols.length);
    for (const symbol of symbols) {
      const next = follow(language, state, projection.classes.of(space.pair(symbol, symbol)));
      if (next >= 0) emit(symbol, next);
    }
  };
  const isFinal = (state: number): boolean => language.final[state];
  return minimize(explore({ starts: [0], key: Number, isFinal, arcs }, budget).automaton, budget);
}
