// The output side of automata whose labels are pairs.
import { EPSILON, relabel, type Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { buildMachine, NOT_FINAL, type Machine } from '../../automata/machine';
import { layered, trimLattice, type Lattice } from '../../automata/lattice';
import { passing, type Test } from '../../automata/product';
import { listStrings } from '../../automata/strings';
import { NOTHING } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import { advance, NO_FIT, type Written } from '../../theory/fitting';
import type { Budget } from '../../util/budget';
import { Numbering, remember } from '../../util/collections';
import type { PairSpace } from './pair-space';

/** The same automaton labelled by output symbols, with ε for a deletion. */
export function outputSide(space: PairSpace, automaton: Automaton): Automaton {
  return relabel(automaton, (pair) => (space.written(pair) === NOTHING ? EPSILON : space.written(pair)));
}

/** The forms of a trimmed automaton over symbols, in order. */
export function* listForms(space: PairSpace, symbols: Automaton, budget: Budget): Generator<Form> {
  for (const string of listStrings(symbols, space.spelling, budget)) yield space.formOf(string);
}

const outputClasses = new WeakMap<PairSpace, Classes>();

function outputClassesOf(space: PairSpace): Classes {
  return remember(outputClasses, space, () => new Classes(space.width, (pair) => space.written(pair)));
}

/** A filter for the strings of pairs whose output this form fits. */
export function outputMachine(space: PairSpace, form: Written, budget: Budget): Machine {
  const { names } = space.inventory;
  const next = (passed: number, symbol: number): number => advance(form, passed, names[symbol]);
  return outputFilter(space, next, (passed) => passed === form.symbols.length, budget);
}

/** The same strings of a lattice, with no machine built for symbols that it lacks. */
export function withOutput(space: PairSpace, lattice: Lattice, form: Written, budget: Budget): Lattice {
  const [outputs, { names }] = [outputClassesOf(space), space.inventory];
  const test: Test = {
    next(passed, pair) {
      const output = outputs.of(pair);
      const after = output === NOTHING ? passed : advance(form, passed, names[output]);
      return after === NO_FIT ? undefined : after;
    },
    accepts: (passed) => passed === form.symbols.length,
  };
  return trimLattice(layered(lattice, passing(lattice, test, budget)));
}

/** A filter for those whose output none of the forms fits. */
export function otherOutputsMachine(space: PairSpace, forms: readonly Written[], budget: Budget): Machine {
  const states = new Tuples(forms.map(() => 0));
  const next = (state: number, symbol: number): number =>
    states.after(state, (passed, at) => advance(forms[at], passed, space.inventory.names[symbol]));
  const accepts = (state: number): boolean =>
    states.at(state).every((passed, at) => passed !== forms[at].symbols.length);
  return outputFilter(space, next, accepts, budget);
}

function outputFilter(
  space: PairSpace,
  next: (state: number, symbol: number) => number,
  accepts: (state: number) => boolean,
  budget: Budget,
): Machine {
  return buildMachine(
    outputClassesOf(space),
    {
      starts: [{ state: 0, weight: 0 }],
      arcs(state, output, emit) {
        const after = output === NOTHING ? state : next(state, output);
        if (after !== NO_FIT) emit(after, 0);
      },
      finalWeight: (state) => (accepts(state) ? 0 : NOT_FINAL),
    },
    budget,
  );
}

/** The states of several deterministic automata that run side by side, numbered from 0 as they are met. */
export class Tuples {
  private readonly numbers = new Numbering<string>();
  private readonly tuples: number[][] = [];

  constructor(start: number[]) {
    this.numberOf(start);
  }

  at(state: number): readonly number[] {
    return this.tuples[state];
  }

  after(state: number, move: (own: number, index: number) => number): number {
    return this.numberOf(this.tuples[state].map(move));
  }

  private numberOf(tuple: number[]): number {
    const number = this.numbers.of(tuple.join());
    this.tuples[number] ??= tuple;
    return number;
  }
}
