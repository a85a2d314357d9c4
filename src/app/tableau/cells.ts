// The insides of the tableau's cells. Every text of the user's goes in through `text`, never as markup.
import { select, type Selection } from 'd3-selection';
import { counted } from '../../language/text';
import type { Piece } from '../../theory/candidates';
import { inputSymbolsOf, morphemeName, OPERATION_NAMES } from '../../theory/correspondents';
import { showForm } from '../../theory/forms';
import { rowLetter, type Role, type TableauRow } from '../../theory/results';
import { ICONS, type IconName } from '../ui/icons';
import { boxedBy, outputText, writeChange, type Change } from '../../formats/print/changes';
import { MOST_STARS, type PrintedCell } from '../../formats/print/lanes';
import { notate } from '../../formats/print/notation';

const TAGS: Partial<Record<Role, string>> = { attested: 'attested', try: 'tried', faithful: 'faithful' };

export function appendIcon<E extends Element>(
  parent: Selection<E, unknown, null, undefined>,
  name: IconName,
) {
  const icon = parent
    .append('svg')
    .attr('class', `icon icon-${name}`)
    .attr('viewBox', '0 0 24 24')
    .attr('aria-hidden', true);
  icon.append('path').attr('d', ICONS[name]);
}

function pieceInWords({ change, text, from }: Piece): string | null {
  if (change === 'changed') return `${text} changed from ${from}`;
  return change === 'kept' || change === 'mark' ? null : `${text} ${change}`;
}

function operationInWords({ operation, text, from }: Piece): string | null {
  return operation ? `${from ?? text} ${OPERATION_NAMES[operation]}` : null;
}

function morphemesInWords({ pieces }: TableauRow): string[] {
  const morphemes = new Map<number, string>();
  for (const { morpheme, text } of inputSymbolsOf(pieces))
    if (morpheme)
      morphemes.set(
        morpheme.place,
        (morphemes.get(morpheme.place) ?? `${morpheme.role.toLowerCase()} `) + text,
      );
  return [...morphemes.values()];
}

function titleOf(piece: Piece): string | null {
  const facts = [
    pieceInWords(piece),
    operationInWords(piece),
    piece.morpheme && morphemeName(piece.morpheme),
  ];
  return facts.filter(Boolean).join(', ') || null;
}

export const writeFrequency = (frequency: number): string =>
  String(Number(frequency.toFixed(4)) || frequency);

function boundingTag({ bounding }: TableauRow): string[] {
  if (!bounding || bounding.kind === 'unknown') return [];
  return [`bounded ${bounding.kind === 'collective' ? 'jointly ' : ''}by ${bounding.by.join(', ')}`];
}

/** The output, with nothing in it that is not said. */
function fillForm(
  form: Selection<HTMLSpanElement, unknown, null, undefined>,
  row: TableauRow,
  changes: Change[],
) {
  const boxed = boxedBy(changes);
  notate(row.pieces).forEach(({ before }, at) => {
    const piece = row.pieces[at];
    const text = outputText(piece);
    if (before) form.append('span').attr('class', 'morpheme-sign').attr('data-sign', before);
    if (text === '' && piece.gloss === undefined) return;
    const span = form
      .append('span')
      .attr('class', `piece ${piece.change}`)
      .classed('boxed', boxed.has(at))
      .classed('tinted', piece.change === 'copied')
      .classed('affix', piece.morpheme !== undefined && piece.morpheme.role !== 'Root')
      .attr('title', titleOf(piece))
      .text(text)
      .datum([at]);
    if (piece.gloss !== undefined) span.classed('glossed', true).append('small').text(piece.gloss);
  });
  if (form.selectAll('.piece').empty()) form.text(showForm(row.output));
}

function fillRules(rules: Selection<HTMLElement, unknown, null, undefined>, changes: Change[]) {
  for (const change of changes)
    rules
      .append('span')
      .attr('class', 'rule')
      .attr('title', change.kind)
      .text(writeChange(change))
      .datum(change.pieces);
}

export function fillCandidate(
  element: Element,
  row: TableauRow,
  index: number,
  changes: Change[],
  isEdited = false,
) {
  const wins = row.roles.includes('winner');
  const wronged = !wins && row.roles.includes('attested') && !row.predicted;
  const often = row.frequency === undefined ? '' : ` ${writeFrequency(row.frequency)}`;
  const tags = row.roles.flatMap((role) =>
    role === 'attested' ? `${TAGS[role]}${often}` : (TAGS[role] ?? []),
  );
  const spoken = [
    `${rowLetter(index)}. ${showForm(row.output)}`,
    ...(wins ? ['winner'] : []),
    ...tags,
    ...boundingTag(row),
    ...row.pieces.flatMap((piece) => pieceInWords(piece) ?? []),
    ...row.pieces.flatMap((piece) => operationInWords(piece) ?? []),
    ...morphemesInWords(row),
  ];
  const button = select(element)
    .text('')
    .append('button')
    .attr('class', 'candidate')
    .attr('aria-label', spoken.join(', '));
  const sign = button.append('span').attr('class', wins ? 'sign good' : 'sign bad');
  if (wins || wronged) appendIcon(sign, wins ? 'hand' : 'frown');
  button
    .append('span')
    .attr('class', 'letter')
    .text(`${rowLetter(index)}.`);

  const body = button.append('span').attr('class', 'candidate-body');
  const line = body.append('span').attr('class', 'candidate-line');
  fillForm(line.append('span').attr('class', 'pieces'), row, changes);
  if (changes.length > 0) fillRules(line.append('small').attr('class', 'rules'), changes);
  if (row.tree) body.append('small').attr('class', 'tree').text(row.tree);
  // A phone has no room for tags beside the form.
  for (const bound of boundingTag(row)) body.append('small').attr('class', 'bound').text(bound);
  const tag = [...tags.slice(0, isEdited ? 0 : 1), ...boundingTag(row)].join(', ');
  if (tag) button.append('small').attr('class', 'tag').text(tag);
}

/** Lights the pieces of the row that earn a star, for as long as it is pointed at. */
function lightOnPointing(star: HTMLElement | null, pieces: number[]) {
  function light(on: boolean) {
    star?.classList.toggle('lit', on);
    select(star?.closest('tr') ?? null)
      .selectAll<HTMLElement, number[]>('.piece, .rule')
      .classed('lit', (own) => on && own.some((piece) => pieces.includes(piece)));
  }
  if (!pieces.length) return;
  select(star)
    .classed('placed', true)
    .on('mouseenter', () => light(true))
    .on('mouseleave', () => light(false));
}

export function fillViolations(
  element: Element,
  { count, violations, fatal, prefers }: PrintedCell,
  comparative: boolean,
) {
  const cell = select(element).text('');
  if (comparative && prefers) cell.append('span').attr('class', `prefers ${prefers}`).text(prefers);
  const decisive = fatal !== undefined && !comparative;
  if (count === 0 && !decisive) return;
  const stars = cell
    .append('span')
    .attr('role', 'img')
    .attr('aria-label', counted(count, 'violation') + (decisive ? ', fatal' : ''));
  const exclaim = () => stars.append('span').attr('class', 'fatal').text('!');
  if (comparative || count > MOST_STARS || count < 1 || !Number.isInteger(count)) {
    const number = stars
      .append('span')
      .attr('class', comparative && prefers ? 'number below' : 'number')
      .text(count);
    lightOnPointing(
      number.node(),
      violations.flatMap(({ pieces }) => pieces),
    );
    if (decisive) exclaim();
    return;
  }
  for (let star = 0; star < count; star++) {
    lightOnPointing(
      stars.append('span').attr('class', 'star').text('*').node(),
      violations.at(star)?.pieces ?? [],
    );
    if (decisive && star + 1 === Math.max(1, Math.min(fatal, count))) exclaim();
  }
}
