// Reading an input that holds RED: which side the reduplicant is on, what its base is, and what lies outside them.
import { Unreadable, type Document, type Word } from '../../language/document';
import type { InputStatement, WrittenForm } from '../../language/inputs';
import type { InputPart } from '../../language/parts';
import { NOTHING } from '../../language/pattern';
import { spanning, type Span } from '../../language/text';
import type { PairModel } from '../pairs/model';
import type { PairSpace } from '../pairs/pair-space';
import * as mistake from './mistakes';
import type { Side } from './tracks';

export const RED = 'RED';
export const HYPHEN = '-';

/**
 * The hyphen between RED and the base is in none of the three stretches. Any other is. Each is first its morphemes, and
 * then the pairs that would keep its symbols.
 */
export interface Morphemes<Item = number> {
  side: Side;
  before: Item[];
  base: Item[];
  after: Item[];
}

type Spans = Record<'before' | 'base' | 'after', Span> & { side: Side };

/** Undefined for an input with no RED. Throws Unreadable if RED or its braces are misplaced. */
export function readMorphemes(model: PairModel, input: InputStatement): Morphemes<InputPart> | undefined {
  const { document, form } = input;
  const { inventory } = model.space;
  const [red, second] = redsIn(document, form);
  const braces = document
    .words(form.inner, /[{}]/g)
    .filter(({ text }) => inventory.numberOf(text) === undefined);
  if (second) throw new Unreadable(mistake.secondRed(second));
  if (!red && braces.length > 0) throw new Unreadable(mistake.bracesWithoutRed(braces[0]));
  if (!red) return undefined;
  const spans = cut(document, form.inner, red, braces);
  const read = (span: Span): InputPart[] =>
    span.from === span.to
      ? []
      : model.readParts(input, { ...document.word(span), inner: span, enclosed: form.enclosed });
  const reported = document.diagnostics.length;
  const [before, base, after] = [spans.before, spans.base, spans.after].map(read);
  const isSegment = (name: string): boolean => inventory.segments.has(inventory.numberOf(name) ?? NOTHING);
  if (
    document.diagnostics.length === reported &&
    !base.some(({ allomorphs }) => allomorphs[0].some(isSegment))
  )
    throw new Unreadable(mistake.emptyBase(form));
  return { side: spans.side, before, base, after };
}

export function redsIn(document: Document, form: WrittenForm): Word[] {
  return document.words(form.inner, new RegExp(RED, 'g'));
}

/** The input's symbols in order, one for each location from 1. */
export function spellMorphemes({ side, before, base, after }: Morphemes, space: PairSpace): string[] {
  const spell = (pairs: number[]): string[] => pairs.map((pair) => space.inventory.names[space.input(pair)]);
  const fold = side === 'prefix' ? [RED, HYPHEN, ...spell(base)] : [...spell(base), HYPHEN, RED];
  return [...spell(before), ...fold, ...spell(after)];
}

export function locationOfRed({ side, before, base }: Morphemes): number {
  return before.length + (side === 'prefix' ? 1 : base.length + 2);
}

function cut(document: Document, whole: Span, red: Word, braces: readonly Word[]): Spans {
  const between = (from: number, to: number): Span => document.trim({ from, to });
  const [left, right] = [between(whole.from, red.from), between(red.to, whole.to)];
  const isBare = ({ from, to }: Span): boolean => from === to;
  const stray = braces.find(({ text }, index) => text !== '{}'[index]) ?? (braces.length === 1 && braces[0]);
  if (stray) throw new Unreadable(mistake.unpairedBrace(stray));
  const [open, close] = braces;
  if (open && open.from < red.from && red.to < close.to)
    throw new Unreadable(mistake.baseApartFromRed(spanning(open, close)));
  if (!isBare(left) && document.code[left.to - 1] !== HYPHEN)
    throw new Unreadable(mistake.unhyphenatedRed(red, red.from));
  if (!isBare(right) && document.code[right.from] !== HYPHEN)
    throw new Unreadable(mistake.unhyphenatedRed(red, red.to));
  if (!open) {
    if (!isBare(right)) {
      const after = between(whole.to, whole.to);
      return { side: 'prefix', before: left, base: between(right.from + 1, right.to), after };
    }
    const base = between(left.from, Math.max(left.from, left.to - 1));
    return { side: 'suffix', before: between(whole.from, whole.from), base, after: right };
  }
  const side = red.from < open.from ? 'prefix' : 'suffix';
  const gap = side === 'prefix' ? between(red.to, open.from) : between(close.to, red.from);
  if (document.slice(gap) !== HYPHEN) throw new Unreadable(mistake.baseApartFromRed(spanning(open, close)));
  const base = between(open.to, close.from);
  return side === 'prefix'
    ? { side, before: left, base, after: between(close.to, whole.to) }
    : { side, before: between(whole.from, open.from), base, after: right };
}
