// Holds Harmonic Grammar to a list of all of an input's candidates, each weighed by itself.
import fc from 'fast-check';
import { expect } from 'vitest';
import { quote } from '../../language/quotes';
import { ask } from './ask';

export interface Counted {
  output: string;
  counts: number[];
}

/** In tenths. Near ones make for ties and gangs, and the last is too large for a floating-point sum. */
const TENTHS = [0n, 1n, 2n, 3n, 3n, 5n, 7n, 10n, 25n, 10n ** 20n];
const MOST_PROFILES = 40;

export const tenths = fc.array(fc.constantFrom(...TENTHS), { minLength: 12, maxLength: 12 });

export function penalty(weights: readonly bigint[], counts: readonly number[]): bigint {
  return counts.reduce((total, count, at) => total + weights[at % weights.length] * BigInt(count), 0n);
}

export function weightsText(names: readonly string[], weights: readonly bigint[]): string {
  return names.map((name, at) => `${quote(name)} ${weights[at % weights.length]}e-1`).join(', ');
}

const sorted = (list: readonly string[]): string[] => [...new Set(list)].sort();

/** @param ranked a text whose last line is its one input. Its directions are taken out. */
export function expectAsWeighed(
  ranked: string,
  candidates: readonly Counted[],
  weights: readonly bigint[],
): void {
  const text = ranked.replace(/ (left-to-right|right-to-left)/g, '');
  const { constraints } = ask('describe', text, {});
  const names = constraints.map(({ name }) => name);
  const caps = constraints.map(({ comparison }) =>
    comparison.by === 'at most' ? comparison.bound : Infinity,
  );
  const all = candidates.map(({ output, counts }) => ({
    output,
    counts: counts.map((count, at) => Math.min(count, caps[at])),
  }));
  const least = (some: Counted[]): bigint =>
    some.map(({ counts }) => penalty(weights, counts)).reduce((a, b) => (b < a ? b : a));
  const harmonyOf = (output: string): number =>
    Number(`${-least(all.filter((one) => one.output === output))}e-1`);
  const best = all.length > 0 ? least(all) : 0n;
  const winners = sorted(
    all.filter(({ counts }) => penalty(weights, counts) === best).map(({ output }) => output),
  );
  const source = { text, weights: weightsText(names, weights), seconds: 600 };
  const why = `${text}\nweights ${source.weights}`;
  expect(sorted(ask('verdict', source, { input: 0, limit: 5000 }).winners), why).toEqual(winners);
  for (const { output, harmony, roles } of ask('tableau', source, { input: 0 }).rows) {
    expect(Number(harmony), `${output}\n${why}`).toBe(harmonyOf(output));
    expect(roles.includes('winner'), why).toBe(winners.includes(output));
  }
  expectAsListed(text, names, all);
}

/** A list is searched in another way than a Gen is, and is itself held to the definitions in theory/weights. */
function expectAsListed(text: string, names: string[], all: Counted[]): void {
  const rows = sorted(all.map(({ output, counts }) => `  | ${quote(output)} | ${counts.join(' | ')} |`));
  if (rows.length === 0 || new Set(all.map(({ counts }) => counts.join())).size > MOST_PROFILES) return;
  const head = `gen listed\n${names.map((name) => `constraint ${quote(name)}\n`).join('')}input x`;
  const table = `\n  | | ${names.map(quote).join(' | ')} |\n${rows.join('\n')}`;
  const [whole, listed] = [text, head + table].map((one) => ({
    text: one,
    theory: 'harmonic',
    seconds: 600,
  }));
  const outputsOf = (source: typeof whole): string[] =>
    ask('contenders', source, { input: 0, limit: 5000 })
      .contenders.map(({ outputs }) => sorted(outputs).join())
      .sort();
  expect(outputsOf(whole), text).toEqual(outputsOf(listed));
  const arrow = ` -> ${quote(ask('contenders', listed, { input: 0 }).contenders.at(-1)?.output ?? '')}`;
  if (/[.ˈˌ()]/.test(all.map(({ output }) => output).join(''))) return;
  const totals = [text + arrow, head + arrow + table].map(
    (one) => ask('leastWeights', { ...whole, text: one }, {}).total,
  );
  expect(totals[0], text + arrow).toBe(totals[1]);
}
