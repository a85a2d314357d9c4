import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createEngine, type QueryName } from '.';
import { ALL_PARTS } from './parts';
import type { Beside } from './analysis';
import { answer, type Question as Asked } from './answer';
import * as queries from './queries';
import { questionsAbout, type Question } from './testing/questions';
import { Workspace } from './workspace';

/** A constraint's own automaton is the same in every grammar. */
const INDIFFERENT: QueryName[] = ['automaton'];

const STRINGS = `class C = p t
class V = a
gen
  delete C
constraint *CC = ban C C
constraint Max = ban Segment:0
input apt -> ap ~ at
`;

const FIXTURES = ['grammar', 'listed', 'positions', 'vocabulary'].map((kind) =>
  readFileSync(new URL(`fixtures/v1-${kind}.ot`, import.meta.url), 'utf8'),
);

const MORE_QUESTIONS: Question[] = [
  ['refresh', { input: 0 }],
  ['listingHead', {}],
  ['commonConstraints', {}],
  ['results', { words: Array(100).fill('apt') }],
  ['verdicts', { words: Array(100).fill('apt') }],
];

class UnheardOf extends Workspace {
  override read(text: string, beside?: Beside) {
    const analysis = super.read(text, beside);
    Object.assign(analysis.grammar, { kind: 'unheard of' });
    return analysis;
  }
}

test('no query answers for a kind of grammar that it has not named', () => {
  const engine = createEngine();
  const refused = new Set<string>();
  for (const text of [STRINGS, `${STRINGS}theory harmonic`, ...FIXTURES]) {
    const workspace = new UnheardOf(ALL_PARTS);
    for (const [name, args] of [...questionsAbout(engine, { text }), ...MORE_QUESTIONS]) {
      const question = [name, { text }, args] as Asked<QueryName>;
      if (INDIFFERENT.includes(name) || !engine.ask(...question).ok) continue;
      const outcome = answer(workspace, queries, question);
      expect(outcome, name).toMatchObject({ ok: false, failure: { kind: 'unsuitable' } });
      refused.add(name);
    }
  }
  expect([...refused, ...INDIFFERENT].sort()).toEqual(Object.keys(queries).sort());
}, 60_000);
