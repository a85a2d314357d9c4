// What must hold of any text at all, however damaged. Each check throws if it does not.
import { strict as assert } from 'node:assert';
import type { Engine } from '..';
import { addInput, addTry, setComparison, setRanking } from '../../language/edits';
import { complete } from '../../language/hints/completion';
import { highlightText } from '../../language/hints/highlight';
import { applyEdits, type Span, type TextEdit } from '../../language/text';
import type { Source, Summary } from '../protocol';
import { pick, type Dice } from './mutations';
import { questionsAbout } from './questions';

const LEAKED_VALUE = /\bundefined\b|\bNaN\b|\[object |what fits in memory/;

function checkSpan(text: string, { from, to }: Span): void {
  assert(0 <= from && from <= to && to <= text.length, `${from} to ${to} is no part of the text`);
}

function summaryOf(engine: Engine, source: Source): Summary {
  const outcome = engine.ask('describe', { text: source.text }, {});
  assert(outcome.ok, `The text has no summary: ${JSON.stringify(outcome)}`);
  return outcome.value;
}

function edited(text: string, edits: TextEdit[]): string {
  const inOrder = edits.toSorted((a, b) => a.from - b.from);
  inOrder.forEach((edit, index) => {
    checkSpan(text, edit);
    assert(index === 0 || inOrder[index - 1].to <= edit.from, 'Two edits overlap');
  });
  const result = applyEdits(text, edits);
  assert(!text.isWellFormed() || result.isWellFormed(), 'An edit cut a character in two');
  assert(!LEAKED_VALUE.test(result), 'An edit wrote a value of the program');
  return result;
}

/** Each diagnostic lies in the text, and its fix changes the text without losing a line of it. */
export function checkDiagnostics(engine: Engine, source: Source): void {
  const { text } = source;
  const { diagnostics, definitions } = summaryOf(engine, source);
  for (const { span, uses } of definitions)
    for (const one of span ? [span, ...uses] : uses) checkSpan(text, one);
  for (const { span, message } of diagnostics) {
    checkSpan(text, span);
    assert(!LEAKED_VALUE.test(message), message);
  }
  for (const { fix, message } of diagnostics.slice(0, 4)) {
    if (!fix) continue;
    const fixed = edited(text, fix.edits);
    assert(fixed !== text, `The fix changes nothing: ${message}`);
    const removed = fix.edits.map(({ from, to }) => text.slice(from, to)).join('');
    assert(fix.title.startsWith('Remove') || !/\n.*\n/s.test(removed), `The fix loses a line: ${message}`);
    summaryOf(engine, { ...source, text: fixed });
  }
}

/** The page's edits work on any text, and on a sound one they change only what they are meant to. */
export function checkEdits(engine: Engine, source: Source, dice: Dice): void {
  const { text } = source;
  const before = summaryOf(engine, source);
  const after = (edits: TextEdit[]) => summaryOf(engine, { ...source, text: edited(text, edits) });
  const names = ({ constraints }: Summary) => constraints.map(({ name }) => name);
  highlightText(text);
  complete(text, dice(text.length + 1), before.definitions);
  const ranking = before.ranking.toReversed();
  const reranked = after(setRanking(text, ranking));
  const others = [
    addInput(text, pick(before.inputs, dice)?.input ?? 'a'),
    addTry(text, 0, before.inputs[0]?.attested[0] ?? 'a'),
  ].map(after);
  const chosen = pick(names(before), dice) ?? '';
  const capped = after(setComparison(text, chosen, { by: 'at most', bound: 2 }));
  if (!before.sound) return;
  // Levels have no `rank` line, and the page offers no ranking to edit.
  const hasRank = before.derivation !== 'levels';
  if (hasRank) assert.deepEqual(reranked.ranking, ranking);
  for (const summary of hasRank ? [reranked, ...others] : others)
    assert.deepEqual(names(summary), names(before));
  // A constraint that only the ranking named is now declared, and so stands before the others of its sort.
  const wasDeclared = before.definitions.some(
    ({ kind, name, span }) => kind === 'constraint' && name === chosen && span,
  );
  const order = (summary: Summary) =>
    names(summary).toSorted((a, b) => (wasDeclared ? 0 : Number(a === chosen) - Number(b === chosen)));
  assert.deepEqual(order(capped), order(before));
}

/** Every question gets an answer or a refusal in words. */
export function checkQuestions(engine: Engine, source: Source, dice: Dice): void {
  const input = dice(summaryOf(engine, source).inputs.length);
  for (const [name, args] of questionsAbout(engine, source, input)) {
    const outcome = engine.ask(name, source, args as never);
    if (outcome.ok || outcome.failure.kind === 'mistakes') continue;
    assert(!LEAKED_VALUE.test(outcome.failure.message), `${name}: ${outcome.failure.message}`);
  }
}
