// Holds the engine's answer for one input to an enumeration, and keeps count of what was really compared.
import fc from 'fast-check';
import { expect } from 'vitest';
import { ask } from '../../../../engine/testing/ask';
import { remember } from '../../../../util/collections';
import { withoutShares, type Assessed } from '../naive-eval';
import type { Analysis } from './analysis';
import { dice, type Dice } from './dice';
import { bestRows } from './enumerate';

export class Tally {
  /** The runs in which some output won with a violation, and another lost. */
  contested = 0;
  tried = 0;
  /** The constraints that some row violated. */
  readonly violated = new Set<string>();
}

export function forSeeded(seed: number, numRuns: number, run: (dice: Dice) => void): void {
  fc.assert(fc.property(dice, run), { seed, numRuns, unbiased: true, endOnFailure: true });
}

/** Whether an output shows each group of marks, so that a `try` row leaves nothing open. */
function isInFull(output: string, { ignored }: Analysis): boolean {
  return [...'.('].every((mark) => output.includes(mark) || !ignored.includes(mark));
}

export function expectAsEnumerated(
  dice: Dice,
  text: string,
  analysis: Analysis,
  candidates: readonly Assessed[],
  tally: Tally,
): void {
  const byOutput = new Map<string, Assessed[]>();
  for (const one of candidates) remember(byOutput, one.symbols.join(''), () => []).push(one);
  const winners = bestRows(analysis, candidates);
  const losers = dice
    .subset(Math.min(6, byOutput.size), 6, [...byOutput])
    .map(([output, alike]) => ({ output, row: bestRows(analysis, alike)[0] }))
    .filter(
      ({ output, row }) => isInFull(output, analysis) && !winners.some((one) => one.output === row.output),
    );
  const whole = [text, ...losers.map(({ output }) => `  try "${output}"`)].join('\n');
  const result = ask('result', whole, { input: 0, limit: 10_000 });
  expect(withoutShares(result.winners), whole).toEqual(winners);
  expect(result.infinite, whole).toBe(false);
  expect(result.candidates, whole).toEqual(losers.map(({ row }) => row));
  const violatedBy = ({ violations }: (typeof winners)[number]): string[] =>
    analysis.names.filter((name) => violations[name] > 0);
  tally.contested += Number(winners.length < byOutput.size && winners.flatMap(violatedBy).length > 0);
  tally.tried += losers.length;
  for (const name of [...winners, ...losers.map(({ row }) => row)].flatMap(violatedBy))
    tally.violated.add(name);
}
