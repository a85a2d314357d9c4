// Cutting an automaton down to the strings that hold some label, or none: the automata that Trommer 1999 makes on
// the fly, in (8) for generation and in section 1.8 for parsing. Results are trimmed.
import { trim, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { passing, type Test } from '../../automata/product';

export type LabelTest = (label: number) => boolean;

/** It keeps an automaton deterministic, with at most twice the states. */
export function withSome(automaton: Automaton, wanted: LabelTest, budget: Budget): Automaton {
  const test: Test = { next: (seen, label) => seen || Number(wanted(label)), accepts: (seen) => seen === 1 };
  return trim(passing(automaton, test, budget)).automaton;
}

export function withNone(automaton: Automaton, unwanted: LabelTest, budget: Budget): Automaton {
  budget.spend(automaton.label.length);
  const allowed = automaton.label.map((label) => !unwanted(label));
  return trim(automaton, allowed).automaton;
}
