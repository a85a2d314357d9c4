// Any analysis as listed tableaux, which is all that other tools can take.
import type { ListedTableau, Tableaux } from '../../formats/tableaux';
import type { ListedRow } from '../../gen/listed/table';
import type { Weighting } from '../../language/theories';
import type { Constraint, Form } from '../../theory/candidates';
import type { Contender } from '../../theory/contenders';
import { DEFAULT_LIMIT, type Evaluation } from '../../theory/evaluation';
import { Ranked } from '../../theory/grammar';
import type { Harmonic } from '../../theory/weights/harmonic';
import type { Probable } from '../../theory/weights/probable';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';
import { capped } from '../../theory/criteria';
import { fits, isPartial } from '../../theory/fitting';
import { contenders } from './contenders';

const GRAMMARS = { ...onlyRanked('A listed tableau'), harmonic: true, probable: true } as const;

export interface Listing extends ListedTableau {
  /** Whether some outputs were left off that tie with a listed one on every constraint. */
  more: boolean;
  /** Attested and tried outputs that are no candidates. */
  impossible: string[];
  /** Attested forms that were given a hidden structure. */
  parsed: string[];
}

/** All but the tableaux. */
export function listingHead(session: Session): Omit<Tableaux, 'tableaux'> {
  const { outline, constraints, always, ranking, weighting } = session.analysis;
  const grammar = session.grammar(GRAMMARS);
  return {
    title: outline.title,
    constraints: constraints.map(({ name, description }) => ({ name, description })),
    ranking: grammar.kind === 'ranked' ? grammar.ranking : outline.rank && ranking,
    ...(weighting && weightingOf(weighting)),
    always: always.map(([higher, lower]) => [constraints[higher].name, constraints[lower].name]),
  };
}

function weightingOf({ theory, noise, weights, isWritten, prior }: Weighting): Partial<Tableaux> {
  if (theory === 'ot') return isWritten ? { weights, prior } : { prior };
  return { theory, weights, prior, ...(noise > 0 && { noise }) };
}

/** What would win if nothing were left to chance. */
function withoutChance({ harmonic, constraints, indices, values }: Probable): Harmonic | Ranked {
  const order = [...indices.keys()].sort((a, b) => values[b] - values[a]);
  return (
    harmonic ??
    new Ranked(
      constraints,
      order.map((at) => [[constraints[indices[at]].name]]),
    )
  );
}

/** A listed tableau as it stands; for any other, its contenders and then its attested and tried outputs. */
export function listing(asked: Session, { input }: { input: InputChoice }): Listing {
  const { weighting, kind } = asked.analysis;
  const session = weighting?.theory === 'maxent' && !kind?.listed ? asked.under('harmonic') : asked;
  const grammar = session.grammar(GRAMMARS);
  const evaluation = session.evaluate(grammar.kind === 'probable' ? withoutChance(grammar) : grammar, input);
  const { problem, hierarchy } = evaluation;
  const found = evaluation.rows ? [] : contenders(session, { input }).contenders;
  const rows =
    evaluation.rows?.flatMap((form) => bestRow(evaluation, form) ?? []) ??
    found.flatMap((contender) => contenderRows(contender, hierarchy.constraints));
  const impossible: string[] = [];
  const rowFor = (form: Form): ListedRow | undefined => {
    if (form.place !== undefined) return rows[form.place];
    const best = bestRow(evaluation, form);
    if (!best) return void impossible.push(form.text);
    const known = rows.find(
      ({ output, marks }) => output === best.output && marks.join() === best.marks.join(),
    );
    return known ?? rows[rows.push(best) - 1];
  };
  for (const form of problem.attested.flatMap((one) => parsesOf(evaluation, one))) {
    const row = rowFor(form);
    if (row) row.frequency = form.frequency ?? 1;
  }
  problem.tries.forEach(rowFor);
  const isParsed = (form: Form): boolean =>
    isPartial(form) && (evaluation.entry(form)?.form ?? form).text !== form.text;
  const parsed = problem.attested.filter(isParsed).map(({ text }) => text);
  return { input: problem.input, rows, more: found.some(({ more }) => more), impossible, parsed };
}

/** The winners that a partial form fits, if there are any. */
function parsesOf(evaluation: Evaluation, form: Form): Form[] {
  const winners = isPartial(form) ? evaluation.winners(DEFAULT_LIMIT).filter((one) => fits(form, one)) : [];
  return winners.length > 0 ? winners : [form];
}

function contenderRows({ outputs, violations }: Contender, constraints: readonly Constraint[]): ListedRow[] {
  const counts = constraints.map(({ name }) => violations[name]);
  return outputs.map((output) => ({ output, frequency: 0, marks: cappedCounts(counts, constraints) }));
}

function bestRow(evaluation: Evaluation, form: Form): ListedRow | undefined {
  const entry = evaluation.entry(form);
  return (
    entry && {
      output: entry.form.text,
      frequency: 0,
      marks: cappedCounts(entry.candidate.counts, evaluation.hierarchy.constraints),
    }
  );
}

function cappedCounts(counts: readonly number[], constraints: readonly Constraint[]): number[] {
  return constraints.map(({ comparison }, at) => capped(counts[at], comparison));
}
