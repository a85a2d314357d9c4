// The tableau under a theory with probabilities: what is predicted of each row, beside what is observed.
import { listInWords } from '../../language/text';
import { remember, sum } from '../../util/collections';
import { writeDecimal } from '../../util/decimal';
import type { Form } from '../candidates';
import { fits, isPartial } from '../fitting';
import { probabilityText, rowLetter, type Role, type Tableau, type TableauRow } from '../results';
import { sortAlphabetically, WINNERS_SHOWN } from '../tableau';
import { columnOrder, weightedCells, weightedColumns } from './harmonic-tableau';
import type { Prediction } from './prediction';

interface Choice {
  id: string;
  form: Form;
  roles: Set<Role>;
}

export function predictedTableau(prediction: Prediction, alphabetical = false): Tableau {
  const { problem, grammar, odds } = prediction;
  const groups = prediction.ties(prediction.rows ? 1 : WINNERS_SHOWN);
  const winners = (groups[0] ?? []).map(({ form }) => form);
  const choices = chooseRows(
    prediction,
    groups
      .flat()
      .slice(0, WINNERS_SHOWN)
      .map(({ form }) => form),
  );
  if (alphabetical) sortAlphabetically(choices);
  const rows = choices.map((choice) => rowOf(prediction, choice, winners));
  const shown = rows.filter(({ output }) => winners.some(({ text }) => text === output));
  const more = winners.some(({ text }) => shown.every(({ output }) => output !== text));
  // A partial form's row takes in every output that it fits.
  const counted = rows.filter(
    (_, at) =>
      !choices.some(({ form }, other) => other !== at && isPartial(form) && fits(form, choices[at].form)),
  );
  const rest = prediction.restBeside(counted.map(({ predicted = 0 }) => predicted));
  const { reason, sampled } = prediction.remarks(groups[0] ?? []);
  const { theory } = grammar.weighting;
  return {
    input: problem.input,
    heading: problem.heading,
    locations: problem.locations,
    ...(theory !== 'ot' && { theory }),
    columns: weightedColumns(grammar),
    rows,
    more,
    infinite: false,
    ordersDisagree: false,
    rest,
    ...(sampled && { sampled }),
    explanation: [
      reason ?? aboutWinners(rows, shown, groups[0][0].probability, more),
      ...(odds && rest > 0 ? [`All other outputs together have ${probabilityText(rest)}.`] : []),
      ...(sampled
        ? [`Sampled from ${sampled.draws.toLocaleString('en')} draws, with seed ${sampled.seed}.`]
        : []),
    ].join(' '),
  };
}

/** Rows that do not depend on the weights come first, so that they hold still as those move. */
function chooseRows({ problem, rows, odds }: Prediction, likeliest: readonly Form[]): Choice[] {
  const choices = new Map<string, Choice>();
  const choose = (form: Form, role?: Role): void => {
    const id = form.place === undefined ? form.text : `${form.place} ${form.text}`;
    const { roles } = remember(choices, id, () => ({ id, form, roles: new Set<Role>() }));
    if (role) roles.add(role);
  };
  rows?.forEach((form) => choose(form));
  for (const form of problem.attested) {
    const own = form.place === undefined ? (rows?.filter(({ text }) => text === form.text) ?? []) : [];
    for (const one of own.length > 0 ? own : [form]) choose(one, 'attested');
  }
  for (const form of problem.tries) choose(form, 'try');
  if (!rows && odds) for (const form of likeliest) choose(form);
  return [...choices.values()];
}

function rowOf(
  { problem, grammar, odds, rows }: Prediction,
  { id, form, roles }: Choice,
  winners: readonly Form[],
): TableauRow {
  const { attested } = problem;
  // The frequency of an output with several rows stands in the first.
  const isOwn = ({ place, text }: Form): boolean =>
    place === undefined
      ? text === form.text && rows?.find((row) => row.text === text)?.place === form.place
      : place === form.place;
  const own = attested.filter(isOwn);
  const frequency = sum(own.map((one) => one.frequency ?? 1));
  const row = {
    id,
    output: form.text,
    roles: [...roles],
    ...(own.some((one) => one.frequency !== undefined) && { frequency }),
    ...(attested.length > 0 && { observed: frequency / sum(attested.map((one) => one.frequency ?? 1)) }),
  };
  const shown = odds?.best(form);
  if (!odds || !shown)
    return { ...row, pieces: [{ text: form.text, change: 'kept' }], cells: [], reason: problem.whyNot(form) };
  if (winners.some((winner) => fits(form, winner))) row.roles.push('winner');
  const { pieces, tree, detail } = shown.candidate;
  const harmony = grammar.harmonyOf(shown.candidate);
  return {
    ...row,
    pieces,
    cells: weightedCells(shown.candidate, columnOrder(grammar)),
    ...(harmony && { harmony: writeDecimal(harmony) }),
    predicted: odds.probabilityOf(form),
    tree,
    detail,
  };
}

function aboutWinners(
  rows: readonly TableauRow[],
  winners: readonly TableauRow[],
  probability: number,
  more: boolean,
): string {
  const letters = [...winners.map((row) => rowLetter(rows.indexOf(row))), ...(more ? ['others'] : [])];
  const isOne = !more && winners.every(({ output }) => output === winners[0].output);
  return isOne
    ? `The most probable output is that of ${listInWords(letters)}, with ${probabilityText(probability)}.`
    : `The most probable outputs are ${listInWords(letters)}, with ${probabilityText(probability)} each.`;
}
