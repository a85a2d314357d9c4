import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createEngine } from '../../../engine';
import { ask, refusal } from '../../../engine/testing/ask';
import { applyEdits } from '../../../language/text';
import { DECLARATIONS, SEGMENTS, word } from '../../pairs/testing/arbitraries';
import { grammar } from './testing/grammars';

const sample = (name) =>
  readFileSync(new URL(`../../../cli/cases/directional/${name}.ot`, import.meta.url), 'utf8');
const engine = createEngine();

function expectAgreement(source, input, marks = 'all if easy') {
  const { winners, more, infinite } = ask('verdict', source, { input, limit: 6 });
  expect(ask('transduce', source, { input, marks, limit: 6 })).toMatchObject({
    input,
    winners,
    more,
    infinite,
  });
}

describe('the transducer agrees with Eval on short and long words', () => {
  const words = fc.tuple(word(0, 2), word(3, 6, [...SEGMENTS, '.']), word(7, 12), word(30, 40));
  const check = (comparison, numRuns) => {
    let compiled = 0;
    const property = fc.property(grammar(comparison), words, ({ text: rules }, inputs) => {
      const text = `${rules}input t.a`;
      const outcome = engine.ask('transduce', { text }, { input: '' });
      if (!outcome.ok) {
        expect(outcome.failure.message).toContain('could not be compiled exactly');
        return;
      }
      compiled++;
      for (const input of inputs) expectAgreement(text, input.join(''));
    });
    fc.assert(property, { seed: 1, numRuns });
    return compiled / numRuns;
  };

  test('with directional and bounded constraints, which always compile', () => {
    expect(check(fc.constantFrom('left-to-right', 'right-to-left', 'at most 1', 'at most 3'), 60)).toBe(1);
  });

  test('with counting and pooled constraints among them, which mostly do', () => {
    expect(check(undefined, 60)).toBeGreaterThan(0.9);
  });
});

describe('Finnish', () => {
  const text = sample('finnish').replace('>> AllFeetLeft', '>> Parse-LR');

  test('compiles with Parse-LR, for the marks that its inputs use', () => {
    expect(ask('att', text, {}).unread).toEqual(['(', ')', 'ˈ', 'ˌ']);
    expect(refusal('transduce', text, { input: 'ˈka.la' }).message).toContain('does not read “ˈ”');
    const syllables = fc.array(fc.constantFrom('ka', 'a', 'las', 'myy'), { minLength: 1, maxLength: 30 });
    const words = fc.sample(syllables, { seed: 1, numRuns: 40 }).map((parts) => parts.join('.'));
    for (const input of words) expectAgreement(text, input);
  });

  test('reads stresses and opening brackets if an input has them', () => {
    const marked = `${text}\ninput "(ˈka.ˌla"`;
    const syllable = fc.constantFrom('ka', 'ka', 'taa', 'las', 'ˈka', 'ˌka', 'ˌlas', '(ka', '(ˌtaa');
    const words = fc.sample(fc.array(syllable, { minLength: 1, maxLength: 9 }), { seed: 1, numRuns: 60 });
    for (const parts of words) expectAgreement(marked, parts.join('.'), 'used');
  });

  test('is no transducer on closing brackets, since the longer of two runs is the one footed in full', () => {
    const run = (length) => 'taa).taa.'.repeat(length);
    const fullyFooted = (first, second) =>
      ask('verdict', text, { input: `ka.ka.ka.${run(first)}ka.ka.${run(second)}ka` }).winners.map((winner) =>
        winner.endsWith('(ˌtaa.ka)') ? 'second' : 'first',
      );
    for (const length of [2, 9, 40]) {
      expect(fullyFooted(length + 1, length)).toEqual(['first']);
      expect(fullyFooted(length, length + 1)).toEqual(['second']);
    }
  });
});

describe('a constraint that charges the rarer of t and d', () => {
  const grammarWith = (operation) => `${DECLARATIONS}
gen
  ${operation}
constraint Rarer = weigh ([αvoice] | (any | any:0) !)*`;

  test.each(['insert .', 'delete a .'])(
    'compiles with “%s”, where the count decides nothing',
    (operation) => {
      const words = fc.sample(word(0, 20, [...SEGMENTS, '.']), { seed: 1, numRuns: 30 });
      for (const input of words) expectAgreement(grammarWith(operation), input.join(''));
    },
  );

  test('is refused where the majority decides', () => {
    expect(refusal('att', grammarWith('change a to C'), {}).message).toMatch(/^Rarer could not be compiled/);
  });
});

test.each(['left-to-right', 'right-to-left'])('endless insertions that cost are compiled %s', (direction) => {
  for (const shape of ['(0:a | 0:t)*', '(0:a | 0:t)* t (0:a | 0:t)*']) {
    const text = `segments t a\ngen\n  insert a t\n  shape ${shape}\nconstraint *aa = ban a a ${direction}`;
    for (const input of ['', 't']) expectAgreement(text, input);
  }
});

test('a mark that no input uses is read all the same where that is easy', () => {
  expect(ask('att', sample('syllables'), {}).unread).toEqual([]);
  expectAgreement(sample('syllables'), '(at)(a');
});

test('symbols that a constraint treats alike stay apart if Gen does not', () => {
  const text = 'segments p t a\ngen\n  delete p\nconstraint *C = ban p | t';
  expect(ask('transduce', text, { input: 'pata' }).winners).toEqual(['ata']);
});

test('each order of unranked constraints keeps its own winners through the constraints below', () => {
  const text = `segments a b c
gen
  map (a:b | a:c)*
constraint *b = ban b
constraint *c = ban c
constraint Low = ban c
rank *b, *c >> Low`;
  expect(ask('transduce', text, { input: 'aaa' }).winners).toEqual(['bbb', 'ccc']);
});

test('totals that are far apart but bounded are compiled', () => {
  const text = 'segments a b c\ngen\n  map (a:b){12} (a:c){13} | (a:c){12} (a:b){13}\nconstraint *b = ban b';
  expect(ask('transduce', text, { input: 'a'.repeat(25) }).winners).toEqual([
    'b'.repeat(12) + 'c'.repeat(13),
  ]);
});

test('a weigh pattern that some candidate cannot match is a mistake', () => {
  const failure = refusal('att', 'segments a b\nconstraint W = weigh (a !)*', {});
  expect(failure.diagnostics[0].message).toContain('W');
});

describe('a refusal names the constraint, and each version that it offers compiles', () => {
  test.each([
    ['Ident', sample('majority'), ['left-to-right', 'right-to-left', 'at most 3'], 'titutotetoti'],
    ['AllFt-L', sample('feet').replace('>> Parse-LR', '>> Parse >> AllFt-L'), ['at most 3'], 'σσσσσ'],
    ['AllFt-R', sample('feet').replace('>> Parse-LR', '>> Parse >> AllFt-R'), ['at most 3'], 'σσσσσ'],
  ])('%s', (name, text, offers, input) => {
    const { kind, message, span, fixes } = refusal('att', text, {});
    expect(kind).toBe('limit');
    expect(message).toMatch(new RegExp(`^${name} could not be compiled exactly`));
    expect(text.slice(span.from)).toMatch(new RegExp(`^constraint ${name}`));
    expect(fixes.map(({ title }) => title)).toEqual(offers.map((offer) => `Make it ${offer}`));
    for (const { edits } of fixes) expectAgreement(applyEdits(text, edits), input);
  });

  test('a pool is told to part', () => {
    const text = `${sample('majority').replace('>> Ident', '>> Ident + T')}\nconstraint T = ban t`;
    expect(refusal('att', text, {})).toMatchObject({
      message: expect.stringContaining('Rank its parts separately'),
      fixes: [],
    });
  });
});

test('a small grammar reads every mark, even where that takes far more work than the rest', () => {
  // With the clock stopped, what is compiled depends on the count of steps alone.
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const text = `segments t d a i
class C = t d
class V = a i
marks .
gen
  delete Segment
  insert a
  vary voice
  shape (C? V C? .)*
constraint M1 = require V: / t:d _, _ d right-to-left
constraint M2 = ban a / d _ V on C at most 1
constraint Max = ban Segment:0 left-to-right
constraint Dep = ban 0:Segment right-to-left
constraint Ident = ban t:d | d:t right-to-left
rank M1 >> Dep >> M2, Ident, Max`;
  expect(ask('att', text, {}).unread).toEqual([]);
  expectAgreement(text, 'at.t.a');
});

test('a refusal names the marks, if it is only they that no transducer can read', () => {
  const majority = (declared) => `${declared}
gen
  map (a | x:y | y)* | (a | y:x | x)*
constraint Ident = ban x:y | y:x
input a`;
  const refused = (declared) => refusal('att', majority(declared), { marks: 'all' }).message;
  expect(refused('segments a\nmarks x y')).toContain('compiles for inputs that hold none of the marks x y');
  expect(refused('segments a x y\nmarks .')).toContain('can still be evaluated one input at a time');
});
