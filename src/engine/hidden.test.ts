import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { optimal, rows } from '../gen/pairs/testing/naive-eval';
import { WordMachine } from '../gen/strings/words/word-machine';
import { MANY_WORDS } from './shortcut';
import { ask, refusal } from './testing/ask';
import { expectBasis } from './testing/conditions';
import { bestUnder, languageUnder, ordersFitting, outputsOf, subsets, textOf } from './testing/every-order';
import { erased, footWorlds, KINDS, naiveFits, naiveMet } from './testing/hidden-feet';

const picks = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 });
const pick = (items, number) => items[number % items.length];

/** Each input gets its winners under one of two orders, or now and then one output, with some groups erased. */
function attest(world, picked) {
  return world.inputs.map(({ candidates }, at) => {
    const own = picked[at + 2];
    const winners = outputsOf(bestUnder(candidates, pick(world.orders, picked[own % 3 === 0 ? 1 : 0])));
    const wholes = own % 5 === 1 ? [pick(outputsOf(candidates), picked[0])] : winners;
    const groups = pick([...subsets(world.groups), world.groups], picked[at + 5]);
    return [...new Set(wholes.map((whole) => erased(whole, groups)))].slice(0, 4);
  });
}

describe.each(KINDS)('%s', (kind) => {
  test('verdicts, try rows and tableaux are those of listing the candidates', { timeout: 300_000 }, () => {
    const seen = { true: 0, false: 0 };
    const property = fc.property(footWorlds(kind), picks, (world, picked) => {
      const attested = attest(world, picked);
      const order = pick(world.orders, picked[0]);
      const strata = picked[7] % 3 ? order.map((one) => [one]) : [order.slice(0, 2), order.slice(2)];
      const rank = strata.map((stratum) => stratum.map((one) => `C${one}`).join(', ')).join(' >> ');
      const terms = strata.map((stratum) => stratum.map((one) => [one]));
      const tried = world.inputs.map(({ candidates }) =>
        erased(pick(outputsOf(candidates), picked[6]), world.groups),
      );
      const inputs = world.inputs.map((input, at) => ({ ...input, lines: [`  try "${tried[at]}"`] }));
      const source = { text: textOf({ ...world, inputs }, attested), rank };
      world.inputs.forEach(({ candidates }, input) => {
        const winners = outputsOf(optimal(candidates, terms));
        const met = naiveMet(world, attested[input], winners);
        expect(ask('verdict', source, { input, limit: 1 }).met).toBe(met);
        seen[met]++;

        const fitted = candidates.filter(({ symbols }) => naiveFits(world, tried[input], symbols.join('')));
        const winning = fitted.filter(({ symbols }) => winners.includes(symbols.join('')));
        const best = rows(winning.length > 0 ? winning : optimal(fitted, terms));
        const counts = ({ violations }) =>
          Object.values(violations)
            .map((count) => String(count).padStart(3))
            .join();
        const least = best.map(counts).sort()[0];
        const [row] = ask('result', source, { input }).candidates;
        expect(row).toMatchObject(best.find((one) => counts(one) === least));

        const shown = ask('tableau', source, { input }).rows;
        expect(new Set(shown.map(({ output }) => output)).size).toBe(shown.length);
        const marked = shown.filter(({ roles }) => roles.includes('attested')).map(({ output }) => output);
        expect(naiveMet(world, attested[input], marked)).toBe(true);
        for (const { output, roles } of shown.filter(({ output }) => winners.includes(output)))
          expect(roles.includes('attested')).toBe(
            attested[input].some((one) => naiveFits(world, one, output)),
          );
      });
    });
    fc.assert(property, { seed: 14, numRuns: 30 });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(5);
  });

  test('rankings and arguments are those of trying every order', { timeout: 300_000 }, () => {
    const seen = { true: 0, false: 0 };
    const property = fc.property(footWorlds(kind), picks, (world, picked) => {
      const attested = attest(world, picked);
      const text = textOf(world, attested);
      const working = world.orders.filter((order) =>
        languageUnder(world, order).every((winners, at) => naiveMet(world, attested[at], winners)),
      );
      const { consistent, strata, conflict } = ask('rank', text, {});
      expect(consistent).toBe(working.length > 0);
      seen[consistent]++;
      if (!consistent) return void expect(conflict).not.toEqual([]);
      expect(working).toEqual(expect.arrayContaining(ordersFitting(strata)));
      const { necessary, sufficient } = ask('rankingArguments', text, {});
      expectBasis(necessary, sufficient, working, world.size);
    });
    fc.assert(property, { seed: 2000, numRuns: 40 });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(5);
  });
});

const FEET = `segments σ
marks ( ) ˈ
hidden ( )
gen
  shape σ* "(" (ˈ σ σ | σ ˈ σ) ")" σ*
constraint Left = ban # σ "("
constraint Right = ban ")" σ #
constraint Trochee = ban "(" σ ˈ
constraint Iamb = ban "(" ˈ
rank Left, Iamb >> Right, Trochee
`;

test.each([
  ['strings', 'gen\n  insert | t', 'a'],
  ['grammar', 'gen\n  insert | t\n  shape S\ngrammar\n  S -> a | "|" S | S "|" | S t', 'a'],
  ['reduplication', 'gen\n  reduplicate\n  insert | t', 'RED-a'],
])('infinitely many winners are judged as a set: %s', (kind, gen, input) => {
  const head = `segments a t\nmarks |\nhidden |\n${gen.replace('insert |', 'insert "|"')}\n`;
  const copied =
    kind === 'reduplication' ? 'constraint Copy = ban a:0 in BR\n' : 'constraint Copy = ban a:0\n';
  const verdict = (ban) => {
    const text = `${head}${copied}constraint T = ban ${ban}\nrank Copy >> T\ninput ${input} -> ${input.replace('RED', 'a')}`;
    return ask('verdict', text, { input: 0 });
  };
  expect(verdict('t')).toMatchObject({ infinite: true, met: true });
  expect(verdict('t t | # "|"{0,7} a "|"* t | t "|"* a')).toMatchObject({ infinite: true, met: false });
});

test('a conflict names the parses that were tried', () => {
  const { conflict, reason } = ask('rank', `${FEET}input σσσ -> σˈσσ\ninput σσσ -> ˈσσσ`, {});
  expect(reason).toContain('whatever the hidden structure');
  expect(conflict[0]).toMatchObject({ winner: 'σˈσσ', parses: ['(σˈσ)σ', 'σ(ˈσσ)'] });
});

test('a losing attested form is not said to be bounded while another parse of it can win', () => {
  const text = `${FEET}constraint Both = ban "(" σ ˈ | "(" ˈ σ σ ")" σ\ninput σσσ -> σˈσσ`;
  const source = { text: text.replace('Iamb = ban "(" ˈ', 'Iamb = ban σ "(" σ ˈ'), rank: 'Left >> Trochee' };
  const row = ask('tableau', source, { input: 0 }).rows.find(({ roles }) => roles.includes('attested'));
  expect(row).toMatchObject({ output: '(σˈσ)σ', roles: ['attested'] });
  expect(row.bounding).toBeUndefined();
});

test('every outcome of the typology that fits is attested', () => {
  const [{ outcomes, attested, alsoAttested }] = ask('typology', `${FEET}input σσσ -> σˈσσ`, {}).inputs;
  const fitting = [attested, ...alsoAttested].flatMap((at) => outcomes[at].outputs);
  expect(fitting.sort()).toEqual(['(σˈσ)σ', 'σ(ˈσσ)']);
});

test('a listing has whole rows, and says which forms it parsed', () => {
  const { rows, parsed } = ask('listing', `${FEET}input σσσ -> σˈσσ\n  try σσˈσ`, { input: 0 });
  expect(rows.map(({ output, frequency }) => `${output} ${frequency}`).sort()).toEqual([
    '(ˈσσ)σ 0',
    '(σˈσ)σ 1',
    'σ(ˈσσ) 0',
    'σ(σˈσ) 0',
  ]);
  expect(parsed).toEqual(['σˈσσ']);
});

test('a long word list is judged from the compiled grammar', () => {
  const asked = vi.spyOn(WordMachine.prototype, 'winners');
  ask('verdicts', FEET, { words: Array(MANY_WORDS).fill('σσ') });
  asked.mockClear();
  const met = (output) => ask('verdicts', FEET, { words: [`σσσ -> ${output}`] })[0].value.met;
  expect(['σˈσσ', 'ˈσσσ', 'σ(ˈσσ)'].map(met)).toEqual([true, false, false]);
  expect(asked.mock.results.map(({ value }) => value.length)).toEqual([1, 1, 1]);
});

test('a partial form is parsed, and one that fits nothing is explained', () => {
  expect(ask('parse', FEET, { output: 'σˈσσ' }).inputs).toEqual(['σσσ']);
  expect(ask('parse', FEET, { output: 'ˈσσσ' }).inputs).toEqual([]);
  const [row] = ask('result', `${FEET}input σσσ\n  try ˈσσˈσ`, { input: 0 }).candidates;
  expect(row).toEqual({ output: 'ˈσσˈσ', reason: expect.stringContaining('does not fit “shape') });
});

test('“hidden none” and no statement both leave nothing open', () => {
  for (const line of ['hidden none', ''])
    expect(ask('verdict', `${FEET.replace('hidden ( )', line)}input σσσ -> σˈσσ`, { input: 0 }).met).toBe(
      false,
    );
});

test.each([
  ['hidden', 'List the marks'],
  ['hidden σ', '“σ” is a segment'],
  ['hidden ()', 'Put spaces between the marks'],
  ['hidden %', 'There is no mark “%”'],
  ['hidden none\nhidden ˈ', 'Keep one of the two'],
  ['hidden ( )\nhidden ) ˈ', '“)” is already in another group'],
])('%s is a mistake', (lines, message) => {
  const failure = refusal('verdict', `${FEET.replace('hidden ( )', lines)}input σσ`, { input: 0 });
  expect(JSON.stringify(failure)).toContain(message);
});
