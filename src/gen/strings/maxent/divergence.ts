// What to say when the candidates' sum has no end.
import type { Lattice } from '../../../automata/lattice';
import { cite } from '../../../language/mistakes/suggest';
import { listInWords, listSome } from '../../../language/text';
import { Sum, sumOver } from '../../../theory/maxent/sum';
import { NoAnswer } from '../../../util/budget';
import { Counted } from './counted';
import type { Counter } from './counting';

const MOST_NAMED = 8;
const STEPS_TO_NAME = 2_000_000;

/** What the loops that add up without bound insert, and the constraints that they violate. */
interface Loops {
  symbols: string[];
  names: string[];
}

/**
 * @param weights one for each of the counter's constraints, under which the sum diverges
 * @param areHighest whether no higher weights would help
 */
export function divergenceOf(
  lattice: Lattice,
  counter: Counter,
  weights: readonly number[],
  heading: string,
  areHighest = false,
): NoAnswer {
  const { symbols = [], names = [] } =
    counter.assessors.budget.attempt(STEPS_TO_NAME, () => loopsOf(lattice, counter.widened(), weights)) ??
    loopsOf(lattice, counter, weights) ??
    {};
  const weighted = counter.constraints.map(({ statement }) => statement.name.text);
  const helpful = areHighest ? names.filter((name) => !weighted.includes(name)) : names;
  const remedy =
    helpful.length > 0
      ? `${areHighest ? 'An entry in “weights”' : 'More weight'} for ${listInWords(helpful, 'or')} could stop it.`
      : 'No constraint stands against all of that. Give a weight to one that does, such as Dep = ban 0:Segment.';
  return new NoAnswer(
    `The sum over the candidates for ${heading} diverges, so they have no probabilities: ` +
      `Gen can insert ${listSome(symbols.map(cite), MOST_NAMED)} without end, and that costs too little. ${remedy}`,
    'Gen',
  );
}

function loopsOf(lattice: Lattice, counter: Counter, weights: readonly number[]): Loops | undefined {
  const { profiles, constraints, assessors } = counter;
  const counted = new Counted(counter.count(lattice), counter);
  const costs = profiles.costs(constraints.map((_, at) => weights[at] ?? 0));
  const found = sumOver(counted.network(), costs, assessors.budget);
  if (found instanceof Sum) return undefined;
  const columns = new Set(found.arcs.flatMap((arc) => profiles.columnsOf(counted.network().profile[arc])));
  return {
    symbols: [...new Set(found.arcs.map((arc) => counted.spellings()[arc]))],
    names: constraints.flatMap(({ statement }, at) => (columns.has(at) ? statement.name.text : [])),
  };
}
