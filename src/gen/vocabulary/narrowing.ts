// Cutting an automaton down to the strings that hold some label, or none: the automata that Trommer 1999 makes on
// the fly, in (8) for generation and in section 1.8 for parsing. Results are trimmed.
import { explore, trim, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';

export type LabelTest = (label: number) => boolean;

/** It keeps an automaton deterministic, with at most twice the states. */
export function withSome(automaton: Automaton, wanted: LabelTest, budget: Budget): Automaton {
  const { starts, final, first, label, target } = automaton;
  const marked = explore<number>(
    {
      starts: starts.map((state) => 2 * state),
      key: (code) => code,
      isFinal: (code) => code % 2 === 1 && final[code >> 1],
      arcs(code, emit) {
        for (let arc = first[code >> 1]; arc < first[(code >> 1) + 1]; arc++) {
          emit(label[arc], 2 * target[arc] + (code % 2 || Number(wanted(label[arc]))));
        }
      },
    },
    budget,
  );
  return trim(marked.automaton).automaton;
}

export function withNone(automaton: Automaton, unwanted: LabelTest, budget: Budget): Automaton {
  budget.spend(automaton.label.length);
  const allowed = automaton.label.map((label) => !unwanted(label));
  return trim(automaton, allowed).automaton;
}
