// A transducer whose labels also say what every constraint charges there, so that it can be made canonical.
import type { Automaton } from '../../../automata/automaton';
import { flat } from '../../../automata/lattice';
import type { Machine } from '../../../automata/machine';
import { canonical } from '../../../automata/minimize';
import { spelled } from '../../../automata/product';
import { sideBySide } from '../../../automata/side-by-side';
import type { Budget } from '../../../util/budget';
import { ListNumbering } from '../../../util/numbering';
import { range } from '../../../util/collections';

export interface Tally {
  /** Or OPENING or CLOSING. */
  pair: number;
  /** Parallel to the machines. */
  counts: number[];
}

export interface Tallied {
  /** Canonical. A label is an index into `tallies`. */
  automaton: Automaton;
  tallies: Tally[];
}

export function tallied(transducer: Automaton, machines: readonly Machine[], budget: Budget): Tallied {
  const labels = new ListNumbering();
  const graph = sideBySide(flat(transducer), machines, budget);
  const paths = spelled(graph, (pair, counts) => labels.of([pair, ...counts]));
  const tallies = range(labels.size).map((label): Tally => {
    const [pair, ...counts] = labels.at(label);
    return { pair, counts };
  });
  return { automaton: canonical(paths, budget), tallies };
}
