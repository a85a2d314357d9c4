// What typing in a cell, or pasting a block of cells, makes of the text. Either all of it goes in, or it is refused.
import { setRanking } from '../../language/edits';
import { cite } from '../../language/mistakes/suggest';
import { applyEdits, listInWords } from '../../language/text';
import { readMarks } from './cells';
import { readFrequency } from '../../language/frequency';
import { addConstraint, objectionTo, removeConstraint, renameConstraint } from './constraint-edits';
import type { Draft, Field } from './editing';
import { badFrequency, badMarks } from './mistakes';
import { HEADINGS, PLUS, type Lane, type Place, type Sheet } from './sheet';

export class Refusal extends Error {}

export interface Block {
  /** Its top left cell. */
  at: Place;
  cells: string[][];
  /** Those of its candidates that are attested, counted from the first. */
  attested?: number[];
}

/** Where a column of a block goes. It has several fields if the ranking adds them up. */
type Target = 'form' | Field[];

const FREQUENCIES = /^freq(?:\.|uency|uencies)?$/i;

const formTyped = (text: string): string => (text === '∅' ? '' : text);

export function typeIn(sheet: Sheet, at: Place, typed: string): string {
  const text = typed.trim().normalize('NFC');
  if (text === sheet.cell(at)) return sheet.text;
  if (text === '' && at.column === 0)
    throw new Refusal(
      `${at.row === HEADINGS ? 'An input' : 'A candidate'} needs a form. For the empty form, write ∅.`,
    );
  if (at.row !== HEADINGS || at.column === 0) return enter(sheet, { at, cells: [[text]] });
  return named(sheet, sheet.laneAt(at.column), text).text;
}

/** The table grows to hold it. */
export function enter(start: Sheet, { at, cells, attested = [] }: Block): string {
  const headings = at.row === HEADINGS ? cells[0] : undefined;
  const body = headings ? cells.slice(1) : cells;
  const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
  const { sheet, targets } = withColumns(start, at.column, width, headings);
  const top = Math.max(at.row, 0);
  return sheet.changed((draft) => {
    if (at.column === 0 && headings?.[0]) draft.setInput(formTyped(headings[0].replace(/^\/(.+)\/$/, '$1')));
    body.forEach((line, offset) => {
      const row = top + offset;
      const form = at.column === 0 ? line[0] : '';
      if (row >= draft.rows.length) draft.addRow(form ? formTyped(form) : spareForm(draft));
      else if (form) draft.setOutput(row, formTyped(form));
      targets.forEach((target, column) => target !== 'form' && fill(draft, row, target, line[column] ?? ''));
    });
    if (attested.length > 0 && !targets.flat().includes('frequency'))
      for (const offset of body.keys()) draft.setAttested(top + offset, attested.includes(offset));
  });
}

function fill(draft: Draft, row: number, fields: Field[], text: string): void {
  const parts =
    fields.length > 1 && text !== '' ? text.split('+').map((part) => part.trim()) : fields.map(() => text);
  if (parts.length !== fields.length) {
    const example = fields.map(() => '*').join(PLUS);
    throw new Refusal(
      `The ranking adds up several constraints here. Give the marks of each, as in ${example}`,
    );
  }
  fields.forEach((field, index) => {
    const part = fields.length > 1 && parts[index] === '0' ? '' : parts[index];
    const [read, mistake] = field === 'frequency' ? [readFrequency, badFrequency] : [readMarks, badMarks];
    if (read(part) === undefined) throw new Refusal(mistake({ text: part, from: 0, to: 0 }).message);
    if (part !== draft.cell(row, field)) draft.setCell(row, field, part);
  });
}

function spare(stem: string, from: number, taken: (name: string) => boolean): string {
  let number = from;
  while (taken(stem + number)) number++;
  return stem + number;
}

function spareForm({ rows }: Draft): string {
  return spare('cand', rows.length + 1, (form) => rows.some(({ output }) => output === form));
}

/** Makes the constraints that a block needs, and says where each of its columns goes. */
function withColumns(sheet: Sheet, left: number, width: number, headings?: string[]) {
  const names = headings?.slice(left === 0 ? 1 : 0).filter(Boolean);
  const twice = names?.find((name, at) => names.indexOf(name) < at);
  if (twice) throw new Refusal(`Two columns are headed ${cite(twice)}.`);
  const targets: Target[] = [];
  let place = Math.max(0, left - sheet.firstLane);
  for (let column = left; column < left + width; column++) {
    const name = headings?.[column - left] ?? '';
    if (column === 0) targets.push('form');
    else if (name === '' ? column < sheet.firstLane : FREQUENCIES.test(name)) targets.push(['frequency']);
    else {
      const lane = sheet.lanes.at(place++);
      const isTaken = lane?.constraints.some((index) => targets.flat().includes(index));
      const [next, fields] = laneFor(sheet, isTaken ? undefined : lane, name);
      sheet = next;
      targets.push(fields);
    }
  }
  return { sheet, targets };
}

/** Where other tableaux share the constraints, a pasted name is looked up or added, and renames none. */
function laneFor(sheet: Sheet, lane: Lane | undefined, heading: string): [Sheet, number[]] {
  const { names } = sheet.table;
  if (lane && (heading === '' || heading === sheet.namesIn(lane).join(PLUS)))
    return [sheet, lane.constraints];
  const name = heading || spare('C', names.length + 1, (one) => names.includes(one));
  const replaced = sheet.isOnlyInput && lane?.constraints.length === 1 ? lane : undefined;
  const next = replaced || !names.includes(name) ? named(sheet, replaced, name) : sheet;
  return [next, [next.table.names.indexOf(name)]];
}

/** Heads a lane, or a new one. If another lane has the name, the two change places. */
function named(sheet: Sheet, lane: Lane | undefined, heading: string): Sheet {
  const { text, table, ranking } = sheet;
  if (lane && lane.constraints.length > 1) return namedEach(sheet, lane, heading.split(PLUS));
  if (lane && table.names.includes(heading)) {
    const [old] = sheet.namesIn(lane);
    const swap = (name: string) => (name === old ? heading : name === heading ? old : name);
    const swapped = ranking.map((terms) => terms.map((term) => term.map(swap)));
    return sheet.in(applyEdits(text, setRanking(text, swapped)));
  }
  const objection = objectionTo(heading, table.names);
  if (objection) throw new Refusal(objection);
  const edits = lane ? renameConstraint(text, lane.constraints[0], heading) : addConstraint(text, heading);
  return sheet.in(applyEdits(text, edits));
}

function namedEach(sheet: Sheet, lane: Lane, headings: string[]): Sheet {
  if (headings.length !== lane.constraints.length)
    throw new Refusal(
      `The ranking adds up ${listInWords(sheet.namesIn(lane))}. Give a name for each, with “+” between.`,
    );
  return lane.constraints.reduce(
    (next, index, at) =>
      headings[at] === next.table.names[index]
        ? next
        : named(next, { ...lane, constraints: [index] }, headings[at].trim()),
    sheet,
  );
}

/** Takes out the input, the candidate or the constraints that a cell names. */
export function removeAt(sheet: Sheet, { row, column }: Place): string {
  if (row !== HEADINGS) return sheet.changed((draft) => draft.removeRow(row));
  if (column === 0) return applyEdits(sheet.text, [sheet.table.removal()]);
  return (sheet.laneAt(column)?.constraints ?? [])
    .toSorted((a, b) => b - a)
    .reduce((text, index) => applyEdits(text, removeConstraint(text, index)), sheet.text);
}

/** A choice takes the place of the one before, unless that would lose a frequency or several outputs are attested. */
export function toggleAttested(sheet: Sheet, row: number, asWell = false): string {
  const { rows, listed } = sheet.table;
  const chosen = [...rows.keys()].filter((at) => rows[at].attested);
  const replaces = !asWell && chosen.length === 1 && [0, 1].includes(listed[chosen[0]].frequency);
  return sheet.changed((draft) => {
    if (replaces) draft.setAttested(chosen[0], false);
    draft.setAttested(row, !rows[row].attested);
  });
}

export function clearMarks(sheet: Sheet): string {
  return sheet.changed((draft) => {
    for (const row of draft.rows.keys())
      for (const index of draft.names.keys()) fill(draft, row, [index], '');
  });
}
