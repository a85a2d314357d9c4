// The output side of automata whose labels are pairs.
import { EPSILON, relabel, type Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { buildMachine, NOT_FINAL, type Machine } from '../../automata/machine';
import { listStrings } from '../../automata/strings';
import { NOTHING } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { PairSpace } from './pair-space';

/** The same automaton labelled by output symbols, with ε for a deletion. */
export function outputSide(space: PairSpace, automaton: Automaton): Automaton {
  return relabel(automaton, (pair) => (space.output(pair) === NOTHING ? EPSILON : space.output(pair)));
}

/** The forms of a trimmed automaton over symbols, in order. */
export function* listForms(space: PairSpace, symbols: Automaton, budget: Budget): Generator<Form> {
  for (const string of listStrings(symbols, space.spelling, budget)) yield space.formOf(string);
}

const outputClasses = new WeakMap<PairSpace, Classes>();

/** A filter for the strings of pairs that have this output. */
export function outputMachine(space: PairSpace, form: Pick<Form, 'symbols'>, budget: Budget): Machine {
  const symbols = space.symbolsOf(form);
  return buildMachine(
    remember(outputClasses, space, () => new Classes(space.width, (pair) => space.output(pair))),
    {
      starts: [{ state: 0, weight: 0 }],
      arcs(written, output, emit) {
        if (output === NOTHING) emit(written, 0);
        else if (output === symbols[written]) emit(written + 1, 0);
      },
      finalWeight: (written) => (written === symbols.length ? 0 : NOT_FINAL),
    },
    budget,
  );
}
