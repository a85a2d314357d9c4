// The tableau for one input: its columns, and the marks of the rows that are chosen for it.
import { withBounds } from './bounded-rows';
import type { Candidate, Criterion } from './candidates';
import { CellFiller, type Heading } from './cells';
import { criterionOf, type Hierarchy } from './criteria';
import type { Evaluation } from './evaluation';
import { explain } from './explanation';
import { distinctTexts, firstTexts, sameTexts } from './forms';
import type { Column, Tableau, TableauRow } from './results';
import { chooseRows, type Choice } from './row-choice';
import { tableauRow } from './rows';
import { sameOutputs } from './same-outputs';

export const WINNERS_SHOWN = 8;
/** Longer lists of winners are compared as sets, with so many steps of work. */
const WINNERS_COMPARED = 50;
const COMPARING_STEPS = 200_000;

/** @param alphabetical puts the rows in an order that says nothing of which wins or is attested */
export function tableauOf(evaluation: Evaluation, alphabetical = false): Tableau {
  const { problem, hierarchy, ends } = evaluation;
  const headings = headingsOf(hierarchy);
  const winners = evaluation.winners(WINNERS_SHOWN + 1);
  const { choices, unsettled } = chooseRows(evaluation, winners.slice(0, WINNERS_SHOWN), headings);
  if (alphabetical) sortAlphabetically(choices);
  const shownWinners = distinctTexts(
    choices.flatMap(({ form, entry }) => (entry?.wins ? [form] : [])),
  ).length;
  const tableau = {
    input: problem.input,
    heading: problem.heading,
    locations: problem.locations,
    columns: headings.map((heading) => columnOf(heading, hierarchy)),
    rows: withBounds(evaluation, markRows(evaluation, headings, choices, unsettled), choices),
    more: evaluation.winners(shownWinners + 1).length > shownWinners,
    infinite: winners.length > WINNERS_SHOWN && evaluation.isInfinite(),
    ordersDisagree: ends.length > 1 && !pickSameOutputs(evaluation),
  };
  return {
    ...tableau,
    explanation: explain(tableau, evaluation, [...new Set(unsettled.map(({ name }) => name))]),
  };
}

export function sortAlphabetically(choices: Choice[]): void {
  choices.sort(({ form: a }, { form: b }) => Number(a.text > b.text) - Number(a.text < b.text));
}

function headingsOf({ constraints, strata }: Hierarchy): Heading[] {
  const ranked = strata.flatMap((criteria, stratum) => criteria.map((criterion) => ({ criterion, stratum })));
  const used = new Set(ranked.flatMap(({ criterion }) => criterion.constraints));
  const leftOut = [...constraints.keys()].filter((index) => !used.has(index));
  return [
    ...ranked,
    ...leftOut.map((index) => ({ criterion: criterionOf(constraints, [index]), stratum: null })),
  ];
}

function columnOf({ criterion, stratum }: Heading, { constraints }: Hierarchy): Column {
  const members = criterion.constraints.map((index) => constraints[index]);
  return {
    name: criterion.name,
    constraints: members.map(({ name }) => name),
    description: members.flatMap(({ description }) => description || []).join(' '),
    comparison: criterion.comparison,
    stratum,
  };
}

/** @param unsettled criteria that may decide though no row shows it, and so are not shaded for a winner */
function markRows(
  evaluation: Evaluation,
  headings: Heading[],
  choices: readonly Choice[],
  unsettled: readonly Criterion[],
): TableauRow[] {
  const { problem, ends } = evaluation;
  const shown = choices.flatMap(({ entry }): Candidate[] => (entry?.wins ? [entry.candidate] : []));
  const profiles = [...shown.slice(0, 1), ...(ends.length > 1 ? ends.map((end) => end.sample()) : [])];
  const filler = new CellFiller(headings, problem.locations.length, profiles);
  const rows = choices.map((choice) =>
    tableauRow(choice, problem, ({ candidate, wins }) => ({
      ...(wins && evaluation.share(choice.form)),
      cells: filler.cells(candidate, wins),
    })),
  );
  const deciding = headings.findLast(
    ({ criterion }, column) =>
      unsettled.some(({ key }) => key === criterion.key) ||
      rows.some((row) => row.cells[column]?.fatal !== undefined),
  );
  const last = deciding?.stratum ?? null;
  if (last === null || ends.length > 1) return rows;
  return rows.map((row) =>
    row.roles.includes('winner') ? { ...row, cells: filler.shadeAfter(row.cells, last) } : row,
  );
}

/** Whether every total order is seen to give the same outputs, differing only in their alignments. */
function pickSameOutputs({ ends, budget }: Evaluation): boolean {
  const [first, ...others] = ends.map(({ set }) => set);
  const texts = firstTexts(first, WINNERS_COMPARED);
  if (!others.every((set) => sameTexts(texts, firstTexts(set, WINNERS_COMPARED)))) return false;
  if (texts.length < WINNERS_COMPARED) return true;
  const compare = (): boolean => others.every((set) => sameOutputs(first, set, budget));
  return budget.attemptUntimed(COMPARING_STEPS, compare) ?? false;
}
