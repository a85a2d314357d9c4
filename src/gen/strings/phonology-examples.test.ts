// Cases that enumeration once found the engine to get wrong.
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';

const winners = (text, input) => ask('result', text, { input }).winners;

test('a word may end in an insertion where another allomorph is empty', () => {
  const text = `morphemes
  PL = t | ""
gen
  insert i
constraint Final = ban C #
rank Priority, Final >> Dep`;
  expect(winners(`segments p t a i\n${text}`, 'pa+PL')).toEqual([
    { output: 'pati', violations: { Final: 0, Dep: 1, Priority: 0 } },
  ]);
});

test('a conjunction may test both stress and footing', () => {
  const text = `segments t a
gen
  syllables C V
  feet
constraint Both = Parse-σ & *Lapse per syllable
rank FtBin, Trochee, Main-L, AllFt-L >> Both`;
  expect(winners(text, 'tatata')).toMatchObject([{ output: '(ˈta.ta)ta', violations: { Both: 1 } }]);
});

test('a pool passes over the pairs that other constraints made as examples', () => {
  const text = `segments d a
morphemes
  A = a | d  L
gen
  syllables C V
  delete Segment
  shape ~((~0)? (C:[-Heavy]) (Suffix: - [+syl -Suffix]) (~0)?)
constraint Edge = ban [-syl -Root L] / # _ L on Suffix . in Root in input
rank Edge + Priority >> Max`;
  expect(winners(text, 'da+A')).toEqual([{ output: 'da', violations: { Edge: 0, Max: 1, Priority: 0 } }]);
});
