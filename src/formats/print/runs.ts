// A candidate as stretches of marked text, and the key to those marks.
import type { Piece } from '../../theory/candidates';
import { boxedBy, changesIn, outputText, writeChange, type Change, type Row } from './changes';
import { notate, subscript } from './notation';
import { legible } from './text';

export interface Marks {
  /** Candidates as they surface, with no sign of what changed. */
  unmarked?: boolean;
  /** Lines under and through the letters, in place of boxes and rules. */
  underlined?: boolean;
}

const LINES = ['inserted', 'deleted', 'changed', 'copied'] as const;
export type Marking = (typeof LINES)[number] | 'boxed' | 'tinted' | 'rules';

/** A stretch of a candidate that is marked alike. */
export interface Run {
  text: string;
  marking?: Marking;
  gloss?: string;
}

export interface KeyEntry {
  sign: Run;
  /** Absent if the sign is its own name. */
  meaning?: string;
}

function runsOf({ pieces, output }: Row, changes: Change[], { unmarked, underlined }: Marks): Run[] {
  const shown: Piece[] = pieces.length ? pieces : [{ text: output, change: 'kept' }];
  const boxed = boxedBy(changes);
  const runs: Run[] = [];
  function add(text: string, marking?: Marking) {
    const last = runs.at(-1);
    const joins = last && last.gloss === undefined && last.marking === marking && marking !== 'boxed';
    if (joins) last.text += legible(text);
    else if (text) runs.push({ text: legible(text), marking });
  }
  function markingAt(at: number): Marking | undefined {
    const { change } = shown[at];
    if (unmarked) return undefined;
    if (underlined) return LINES.find((each) => each === change);
    return boxed.has(at) ? 'boxed' : change === 'copied' ? 'tinted' : undefined;
  }
  notate(shown).forEach(({ before, text, index }, at) => {
    const [{ gloss }, marking] = [shown[at], markingAt(at)];
    if (!unmarked) add(before);
    if (gloss !== undefined) runs.push({ text: legible(text) || '∅', marking, gloss: legible(gloss) });
    else add(marking === 'deleted' ? text : outputText(shown[at]), marking);
    if (underlined && !unmarked) add(subscript(index));
  });
  if (runs.length === 0) add('∅');
  if (!unmarked && !underlined) add(changes.map(writeChange).join(', '), 'rules');
  return runs;
}

/** For each row. */
export function runsIn(rows: readonly Row[], marks: Marks): Run[][] {
  return changesIn(rows).map((changes, row) => runsOf(rows[row], changes, marks));
}

/** Explains each sign that the rows have. A rule is explained by the first of its kind. */
export function keyTo(rows: readonly Row[], { unmarked, underlined }: Marks = {}): KeyEntry[] {
  if (unmarked) return [];
  const used = new Set(rows.flatMap(({ pieces }) => pieces.map(({ change }) => change)));
  const notated = rows.flatMap(({ pieces }) => notate(pieces));
  const changes = changesIn(rows).flat();
  const has = (sign: string) => notated.some(({ before }) => before.includes(sign));
  const entry = (isUsed: boolean, text: string, meaning?: string, marking?: Marking): KeyEntry[] =>
    isUsed ? [{ sign: { text, marking }, meaning }] : [];
  const isBoxed = changes.some(({ kind, pieces }) => kind !== 'deleted' && pieces.length > 0);
  const marks = underlined
    ? LINES.flatMap((line) => entry(used.has(line), line, undefined, line))
    : [
        ...entry(isBoxed, 'not as in the input', undefined, 'boxed'),
        ...changes.flatMap(({ rule, kind }) => entry(true, legible(rule), kind)),
        ...entry(used.has('copied'), 'copied', undefined, 'tinted'),
      ];
  const isPlaced = underlined ? notated.some(({ index }) => index) : changes.some((each) => each.isPlaced);
  return distinctEntries([
    ...marks,
    ...entry(isPlaced, 'x₂', 'from place 2 of the input'),
    ...entry(has('+'), '+', 'between morphemes'),
    ...entry(has('√'), '√', 'starts a root'),
  ]);
}

export function distinctEntries(entries: readonly KeyEntry[]): KeyEntry[] {
  const seen = new Set<string>();
  return entries.filter(({ sign, meaning = sign.text }) => seen.size < seen.add(meaning).size);
}
