import { Heap } from '../util/collections';
import { compareText } from '../language/text';
import type { CandidateSet, Form } from './candidates';

/** Fewest symbols first, then by code points; in a listed tableau, by place. */
export function compareForms(a: Form, b: Form): number {
  if (a.place !== undefined && b.place !== undefined) return a.place - b.place;
  return a.symbols.length - b.symbols.length || compareText(a.fullText ?? a.text, b.fullText ?? b.text);
}

/** Tells apart even forms of one text, such as `ts` and `t s`, or a partial one and a whole one. */
export function formKey({ place, symbols, open }: Form): string {
  return `${place ?? ''} ${symbols.join(' ')}${open ? `\n${JSON.stringify(open)}` : ''}`;
}

/** Merges lists of forms that are each in order, naming each text once. */
export function* mergeForms(lists: readonly Iterable<Form>[]): Generator<Form> {
  const heads = new Heap<{ form: Form; rest: Iterator<Form> }>((a, b) => compareForms(a.form, b.form));
  const advance = (rest: Iterator<Form>): void => {
    const next = rest.next();
    if (!next.done) heads.push({ form: next.value, rest });
  };
  for (const list of lists) advance(list[Symbol.iterator]());
  const named = new Set<string>();
  for (let head = heads.pop(); head; head = heads.pop()) {
    if (!named.has(head.form.text)) yield head.form;
    named.add(head.form.text);
    advance(head.rest);
  }
}

/** The texts of a set's first few distinct outputs. */
export function firstTexts(set: CandidateSet, count: number): string[] {
  const texts = new Set<string>();
  if (count > 0) for (const { text } of set.outputs()) if (texts.add(text).size === count) break;
  return [...texts];
}

export function distinctTexts(forms: readonly Form[]): string[] {
  return [...new Set(forms.map(({ text }) => text))];
}

/** Whether two lists of distinct texts have the same members. */
export function sameTexts(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((text) => b.includes(text));
}

/** Tied forms, written as attested outputs are. */
export function tiedText(shown: readonly string[], more = false): string {
  return [...shown, ...(more ? ['…'] : [])].join(' ~ ');
}

/** A form in a sentence or a cell, where an empty one would not be seen. */
export function showForm(text: string): string {
  return text === '' ? '∅' : text;
}
