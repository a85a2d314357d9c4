import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';

/** The winners of a listed tableau whose constraints are all unranked. */
function winners(rows) {
  const names = rows[0].map((_, at) => `K${at}`);
  const text = [
    'gen listed',
    ...names.map((name) => `constraint ${name}`),
    `rank ${names.join(', ')}`,
    `input x\n  | | ${names.join(' | ')} |`,
    ...rows.map((counts, at) => `  | r${at} | ${counts.join(' | ')} |`),
  ].join('\n');
  return ask('verdict', text, { input: 0, limit: 100 }).winners;
}

test('constraints that nothing violates change no winner, even where they set the others thirty apart', () => {
  const row = fc.array(fc.nat(2), { minLength: 6, maxLength: 6 });
  const property = fc.property(fc.array(row, { minLength: 25, maxLength: 25 }), (rows) => {
    const padded = rows.map((counts) => counts.flatMap((count) => [count, ...Array(29).fill(0)]));
    expect(winners(padded)).toEqual(winners(rows));
  });
  fc.assert(property, { seed: 30, numRuns: 20, endOnFailure: true });
});
