// What to say when the candidates' sum has no end.
import { cite } from '../../../language/mistakes/suggest';
import { listSome } from '../../../language/text';
import type { Divergence } from '../../../theory/maxent/sum';
import { NoAnswer } from '../../../util/budget';
import type { Counted } from './counted';

const MOST_NAMED = 8;

/**
 * @param heading that of the input
 * @param isHopeless whether it diverges under any weights
 */
export function divergenceOf(
  counted: Counted,
  { arcs }: Divergence,
  heading: string,
  isHopeless = false,
): NoAnswer {
  const { lattice, counter } = counted;
  const { origin, profile } = counted.network();
  const symbols = new Set(arcs.map((arc) => counted.spell(lattice.label[origin[arc]])));
  const columns = new Set(arcs.flatMap((arc) => counter.profiles.columnsOf(profile[arc])));
  const names = counter.constraints.flatMap(({ statement }, at) =>
    columns.has(at) ? statement.name.text : [],
  );
  const remedy =
    names.length > 0 && !isHopeless
      ? `The constraints that could stop it are ${names.join(', ')}: give them more weight, or let Gen insert less.`
      : 'No weighted constraint stands against all of that. Give a weight to one that does, such as Dep = ban 0:Segment.';
  return new NoAnswer(
    `The sum over the candidates for ${heading} diverges, so they have no probabilities: ` +
      `Gen can insert ${listSome([...symbols].map(cite), MOST_NAMED)} without end, and that costs too little. ${remedy}`,
    'Gen',
  );
}
