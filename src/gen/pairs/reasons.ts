// Why Gen cannot make an output, or any at all.
import { isOnePath } from '../../automata/automaton';
import { filter, isEmpty, type Lattice } from '../../automata/lattice';
import { cite } from '../../language/mistakes/suggest';
import { NOTHING } from '../../language/pattern';
import { quote } from '../../language/quotes';
import type { Form } from '../../theory/candidates';
import { mayHold } from '../../theory/fitting';
import type { Budget } from '../../util/budget';
import { outputMachine } from './outputs';
import type { PairGen } from './pair-gen';

export function whyNot(gen: PairGen, input: Lattice, output: Form | undefined, budget: Budget): string {
  const all = gen.unshaped(input);
  if (isEmpty(all)) return 'Gen makes no candidate for this input: its “map” does not read it.';
  const lattice = output ? filter(all, outputMachine(gen.space, output, budget), budget) : all;
  if (output && isEmpty(lattice)) {
    return whySplitOtherwise(gen, all, output, budget) ?? whyUnreachable(gen, input, all, output);
  }
  const shape = gen.firstUnmetShape(lattice);
  return whyUnshaped(shape && cite(shape.text), output);
}

/** @param cited the `shape` lines that are to blame, if they are known */
export function whyUnshaped(cited: string | undefined, output: Form | undefined): string {
  const lines = cited ?? 'its shape';
  if (output) return `It does not fit ${lines}.`;
  return (
    `Gen makes no candidate for this input: nothing that it can become fits ${lines}. ` +
    'Let Gen insert, delete or change more.'
  );
}

/** For a form that Gen does make if one of its symbols is read as two. */
function whySplitOtherwise(
  gen: PairGen,
  unshaped: Lattice,
  { symbols, open }: Form,
  budget: Budget,
): string | undefined {
  const { space } = gen;
  for (const [at, name] of symbols.entries()) {
    for (let cut = 1; cut < name.length; cut++) {
      const halves = [name.slice(0, cut), name.slice(cut)];
      if (halves.some((half) => space.inventory.numberOf(half) === undefined)) continue;
      const split = symbols.toSpliced(at, 1, ...halves);
      const made = gen.shaped(
        filter(unshaped, outputMachine(space, { symbols: split, open }, budget), budget),
      );
      if (!isEmpty(made))
        return `Here ${cite(name)} is read as one symbol, and Gen has two. Write it as ${quote(split.join(' '))}.`;
    }
  }
  return undefined;
}

function whyUnreachable(gen: PairGen, input: Lattice, made: Lattice, form: Form): string {
  if (gen.map) return 'Gen’s “map” does not lead from this input to it.';
  const { space, pairsReading } = gen;
  const output = space.symbolsOf(form);
  const becomes = (symbol: number): number[] => pairsReading[symbol].map((pair) => space.output(pair));
  const name = (symbol: number): string => cite(space.inventory.names[symbol]);
  const within = new Set(made.label.map((pair) => space.output(pair)));
  const foreign = output.find((symbol) => !within.has(symbol));
  if (foreign !== undefined)
    return `Gen cannot insert ${name(foreign)}, nor change anything in this input into it.`;
  const isSure = isOnePath(input) && !made.label.some((pair) => space.written(pair) !== space.output(pair));
  const lost = (isSure ? input.label.map((pair) => space.input(pair)) : []).find(
    (symbol) =>
      symbol !== NOTHING &&
      !becomes(symbol).some((next) => next === NOTHING || mayHold(form, space.inventory.names[next])),
  );
  if (lost !== undefined) return `Gen cannot delete ${name(lost)}, nor change it into anything in this form.`;
  return 'The insertions, deletions and changes that Gen allows do not lead from this input to it.';
}
