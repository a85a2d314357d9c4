// The sentence under a tableau.
import { listInWords } from '../language/text';
import type { Evaluation } from './evaluation';
import { rowLetter, type Tableau, type TableauRow } from './results';

const COUNTING_STEPS = 200_000;

type Table = Omit<Tableau, 'explanation'>;

/** @param unsettled the names of the columns for which no loser was found in the work set aside */
export function explain(table: Table, evaluation: Evaluation, unsettled: readonly string[]): string {
  if (evaluation.ends.length === 0) return evaluation.problem.whyNot();
  return [aboutWinners(table, evaluation), aboutLoser(table), aboutMissingRows(unsettled)]
    .filter(Boolean)
    .join(' ');
}

function aboutWinners(table: Table, evaluation: Evaluation): string {
  const letters = table.rows.flatMap((row, index) =>
    row.roles.includes('winner') ? [rowLetter(index)] : [],
  );
  const winners = listInWords(table.more ? [...letters, 'others'] : letters);
  if (table.infinite) {
    return 'Infinitely many candidates tie, since no ranked constraint objects to adding more. The shortest are shown.';
  }
  if (table.ordersDisagree) {
    return `The unranked constraints disagree: ${winners} each win under some order of them.`;
  }
  if (letters.length > 1 || table.more) return `A tie: the ranking does not choose among ${winners}.`;
  return bestOfAll(evaluation);
}

/** The sentence for a winner that stands alone. */
export function bestOfAll(evaluation: Evaluation): string {
  const size = evaluation.budget.attemptUntimed(COUNTING_STEPS, () => evaluation.gen.set.size());
  if (size === undefined) return 'Best of all that Gen makes.';
  if (size === 'infinite') return 'Best of infinitely many.';
  return size === 1n ? 'The only candidate.' : `Best of ${size.toLocaleString('en')} candidates.`;
}

function aboutLoser({ rows, columns }: Table): string {
  const deciding = (row: TableauRow): number => row.cells.findIndex((cell) => cell.fatal !== undefined);
  const letter = (row: TableauRow): string => rowLetter(rows.indexOf(row));
  const missed = rows.find((row) => row.roles.includes('attested') && !row.roles.includes('winner'));
  if (missed?.reason) return `Gen cannot make the attested form, ${letter(missed)}.`;
  const losers = rows.filter((row) => deciding(row) >= 0);
  if (missed && losers.includes(missed)) {
    return `The attested form, ${letter(missed)}, loses on ${columns[deciding(missed)].name}.`;
  }
  const count = (row: TableauRow): number => row.cells[deciding(row)].count;
  const nearest = losers.sort((a, b) => deciding(b) - deciding(a) || count(a) - count(b)).at(0);
  return nearest
    ? `The nearest rival here, ${letter(nearest)}, loses on ${columns[deciding(nearest)].name}.`
    : '';
}

function aboutMissingRows(names: readonly string[]): string {
  if (names.length === 0) return '';
  return `${listInWords(names)} may also eliminate candidates: raise the work budget to look further for rows that show it.`;
}
