// Which rows a tableau has, and in what order.
import { remember } from '../util/collections';
import type { Criterion, Form } from './candidates';
import type { Entry, Evaluation } from './evaluation';
import { fits, isPartial } from './fitting';
import { formKey } from './forms';
import type { Role } from './results';
import { faithfulEntry, fewContenders, optionalEntry } from './fixed-rows';
import { rivals } from './rivals';
import { CellFiller, type Heading } from './cells';

export interface Choice {
  id: string;
  form: Form;
  /** The partial form for which the row was first chosen. */
  written?: Form;
  /** Absent if Gen cannot make the form. */
  entry?: Entry;
  roles: Set<Role>;
}

/** Rows that do not depend on the ranking come first, so that they hold still as it moves. */
export function chooseRows(
  evaluation: Evaluation,
  winners: readonly Form[],
  headings: readonly Heading[],
): { choices: Choice[]; unsettled: Criterion[] } {
  const { problem, rows } = evaluation;
  const choices = new Map<string, Choice>();
  const choose = (written: Form, role?: Role, known?: Entry): void => {
    const entry = isPartial(written) ? evaluation.entry(written) : known;
    const form = entry?.form ?? written;
    const id = entry?.isOutdone
      ? `${form.text}\n${entry.candidate.counts.join()}`
      : idOf(form, choices, evaluation);
    const make = (): Choice => ({ id, form, entry: entry ?? evaluation.entry(form), roles: new Set() });
    const choice = remember(choices, id, make);
    if (role) choice.roles.add(role);
    if (role === 'attested' && written.frequency)
      choice.form = { ...choice.form, frequency: written.frequency };
    if (isPartial(written)) choice.written ??= written;
  };
  const offer = (entry: Entry | undefined, role: Role): void => entry && choose(entry.form, role, entry);
  // The rows that must be there are worked out before any time goes to those that need not.
  for (const form of [...winners, ...problem.attested, ...problem.tries]) evaluation.entry(form);
  for (const form of rows ?? []) choose(form);
  for (const form of problem.attested)
    for (const row of attestedRows(form, rows ?? winners)) choose(row, 'attested');
  const searches = !rows && evaluation.ends.length > 0;
  const contenders = (searches && fewContenders(evaluation)) || [];
  const holdsStill = contenders.length > 1;
  if (!holdsStill) for (const form of winners) choose(form, 'winner');
  for (const form of problem.tries) choose(form, 'try');
  if (holdsStill) for (const form of contenders) offer(optionalEntry(evaluation, form), 'contender');
  if (searches) offer(faithfulEntry(evaluation), 'faithful');
  for (const form of winners) choose(form, 'winner');
  const shown = [...choices.values()].flatMap(({ entry }) => entry ?? []);
  const { found = [], unsettled = [] } = searches
    ? rivals(evaluation, shown, fatality(evaluation, headings, shown))
    : {};
  for (const entry of found) offer(entry, 'rival');
  const partial = problem.attested.filter(isPartial);
  for (const { form, entry, roles } of choices.values()) {
    if (!entry?.wins) continue;
    roles.add('winner');
    if (partial.some((one) => fits(one, form))) roles.add('attested');
  }
  return { choices: [...choices.values()], unsettled };
}

/** Says whether a row would have a `!` under a criterion. */
function fatality(
  { ends, problem }: Evaluation,
  headings: readonly Heading[],
  shown: readonly Entry[],
): (entry: Entry, criterion: Criterion) => boolean {
  const winner = ends.length === 1 ? shown.find(({ wins }) => wins) : undefined;
  const profiles = winner ? [winner.candidate] : ends.map((end) => end.sample());
  const filler = new CellFiller(headings, problem.locations.length, profiles);
  const known = new Map<Entry, Criterion[]>();
  return (entry, criterion) =>
    !entry.wins &&
    remember(known, entry, () => filler.fatalCriteria(entry.candidate)).some(
      ({ key }) => key === criterion.key,
    );
}

/** A row is known by its text, unless an earlier row has that text and shows another candidate. */
function idOf(form: Form, choices: ReadonlyMap<string, Choice>, evaluation: Evaluation): string {
  if (form.place !== undefined) return `${form.place} ${form.text}`;
  const namesake = choices.get(form.text);
  if (!namesake || formKey(namesake.form) === formKey(form)) return form.text;
  const shown = (entry?: Entry): string => JSON.stringify(entry?.candidate.pieces ?? null);
  return shown(namesake.entry) === shown(evaluation.entry(form)) ? form.text : formKey(form);
}

/**
 * As in a verdict, a winner is the attested output if that fits it. In a listed tableau, a form with no place
 * stands for every row that has its text.
 */
function attestedRows(form: Form, among: readonly Form[]): Form[] {
  if (form.place !== undefined) return [form];
  const rows = among.filter((row) => fits(form, row));
  if (rows.length === 1 && form.frequency) return [{ ...rows[0], frequency: form.frequency }];
  return rows.length > 0 ? rows : [form];
}
