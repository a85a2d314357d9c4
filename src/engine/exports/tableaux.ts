// Gathers an analysis's tableaux for export, and says what a list of counts cannot hold.
import { writeOt } from '../../formats/ot';
import { citeSome } from '../../formats/reading';
import type { Tableaux } from '../../formats/tableaux';
import { setRanking } from '../../language/edits';
import { applyEdits } from '../../language/text';
import { isDirectional } from '../../theory/criteria';
import { DEFAULT_LIMIT } from '../../theory/evaluation';
import type { Job } from './job';

export function tableauxOf({ summary, inputs, ask, remark }: Job): Tableaux {
  const listings = (inputs ?? [...summary.inputs.keys()]).map((input) => ask('listing', { input }));
  const sayOf = (texts: string[], sentence: (some: string) => string): void => {
    if (texts.length > 0) remark(sentence(citeSome(texts)));
  };
  sayOf(
    summary.constraints.filter(({ comparison }) => isDirectional(comparison)).map(({ name }) => name),
    (names) =>
      `A listed tableau holds only counts, so it cannot compare by location as ${names} did, and its winners may differ.`,
  );
  sayOf(
    summary.constraints.filter(({ comparison }) => comparison.by === 'at most').map(({ name }) => name),
    (names) => `The marks of ${names} are written as they are compared, up to the “at most” bound.`,
  );
  sayOf(
    listings.filter(({ more }) => more).map(({ input }) => input),
    (forms) =>
      `For ${forms}, many outputs tie on every constraint. Only the first ${DEFAULT_LIMIT} of them were written.`,
  );
  sayOf(
    listings.flatMap(({ input, impossible }) => impossible.map((output) => `${input} → ${output}`)),
    (pairs) => `Outputs that are not among the candidates have no marks, and were left out: ${pairs}.`,
  );
  sayOf(
    listings.flatMap(({ parsed }) => parsed),
    (forms) =>
      `A listed tableau hides no structure, so the parses that the present ranking prefers are written as attested for ${forms}.`,
  );
  if (summary.weighting?.theory === 'maxent' && !summary.listed)
    remark(
      'MaxEnt sums over all of Gen. Only some candidates are listed here, so their probabilities will differ.',
    );
  if (summary.notes) remark('The notes stay behind in the analysis.');
  return { ...ask('listingHead', {}), tableaux: listings.map(({ input, rows }) => ({ input, rows })) };
}

/** An analysis that is listed already keeps its text, comments and all. */
export function writeListed(job: Job): string {
  const { source, summary, inputs } = job;
  if (summary.listed && !inputs && (source.theory ?? source.weights) === undefined)
    return source.rank === undefined
      ? source.text
      : applyEdits(source.text, setRanking(source.text, summary.ranking));
  if (!summary.listed)
    job.remark(
      'This lists the contenders in place of Gen and the constraints’ definitions, so keep the analysis too.',
    );
  return writeOt(tableauxOf(job));
}
