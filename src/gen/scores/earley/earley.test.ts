// Eval as Albro 2000 does it, by intersecting figure 4 with the candidates, against the folded automaton.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../util/budget';
import { ask } from '../../../engine/testing/ask';
import { examples } from '../../../examples';
import { chartFor, recognises } from '../../../grammars/intersect';
import { REJECT, scanners, sumOf } from '../machines/scanner';
import { TIER_SYMBOLS } from '../slices';
import { trials } from '../testing/arbitraries';
import { evaluate } from '../testing/evaluate';
import { figure4 } from './figure4';
import { OpenScores } from './open-scores';

const ALBRO = examples.find(({ id }) => id === 'score-reduplication').text;
const COMPARED = 4;

/** Accepts the scores whose output passes a test, which must not tell apart what begins none of `known`. */
function withOutput(writer, known, passes) {
  return scanners({
    key: ([at, text]) => `${at.id} ${text}`,
    step([at, text], label) {
      const { to, weight } = at.step(label);
      const longer = text + writer.symbols(weight).join('');
      return { to: [to, known.some((one) => one.startsWith(longer)) ? longer : '…'], weight: 0 };
    },
    finalWeight: ([, text]) => (passes(text) ? 0 : REJECT),
  })([writer.scan.start, '']);
}

function compare(text) {
  const evaluation = evaluate(text);
  if (evaluation.ends.length === 0) return;
  const { budget, gen } = evaluation;
  const { machinery } = gen.set.scores;
  let scores = OpenScores.of(gen.set.scores);
  const best = (scanner) => chartFor(scores.task(scanner), budget).findBest()?.[0];
  for (const { criterion, cost } of evaluation.ends[0].eliminations()) {
    const scanner = sumOf(criterion.constraints.map((index) => machinery.constraint(index).start));
    expect([criterion.name, best(scanner)]).toEqual([criterion.name, cost[0]]);
    scores = scores.atMost(cost[0], scanner);
  }
  const found = evaluation.winners(COMPARED + 1).map((form) => form.text);
  const known = found.slice(0, COMPARED);
  const wins = (passes) => best(withOutput(machinery.writer(), known, passes)) !== undefined;
  for (const winner of known) expect(wins((output) => output === winner)).toBe(true);
  expect(wins((output) => !known.includes(output))).toBe(found.length > COMPARED);
}

test('the two engines agree on the example of section 3.3', { timeout: 120_000 }, () => compare(ALBRO));

test('the two engines agree on random analyses', { timeout: 600_000 }, () => {
  const small = trials(true).filter(
    ({ gen, input }) =>
      gen.tiers.length === 1 || (gen.whole.length === 2 && gen.tiers.length === 2 && input.length <= 3),
  );
  fc.assert(
    fc.property(small, ({ text }) => compare(text)),
    { seed: 3, numRuns: 12, endOnFailure: true },
  );
});

test('figure 4 yields a score with a true copy, and none with a false one', () => {
  // The rows are x _x __x INS DEL RDEL RED BASE, and each word is a slice.
  const yields = (slices, isPrefix) =>
    recognises(
      figure4(1, isPrefix),
      [...slices.replaceAll(' ', '')].map((symbol) => TIER_SYMBOLS.indexOf(symbol)),
      new Budget(),
    );
  expect(yields('[[----[- ]+----+- [|[---][ ++]----+ ]]-----]', true)).toBe(true);
  expect(yields('[[----[- ]+----+- [|[---][ +++----+ ]]]----]', true)).toBe(false);
  expect(yields('[[[----[ ++]----+ ||----[] ]+----+- -]----]-', false)).toBe(true);
  expect(yields('[[[----[ ++]--[-+ ||---][] ]+----+- -]----]-', false)).toBe(false);
});

test('each chart of the example finds the count that the tableau has', { timeout: 120_000 }, () => {
  const { violations } = ask('result', ALBRO, { input: 0 }).winners[0];
  for (const step of ['Dep-BR-C', 'Max-BR-C']) {
    const { outcome, steps } = ask('chart', { text: ALBRO, seconds: 600 }, { input: 0, step });
    expect(steps.slice(0, 2)).toEqual(['Copying', 'Dep-BR-C']);
    expect(outcome.cost).toEqual([violations[step]]);
  }
});
