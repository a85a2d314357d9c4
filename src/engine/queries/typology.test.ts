import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { permutations } from '../../gen/pairs/testing/naive-eval';
import { createEngine } from '..';
import { ask } from '../testing/ask';
import { expectBasis } from '../testing/conditions';
import {
  bestUnder,
  generated,
  languageUnder,
  listed,
  ordersFitting,
  outputsOf,
  textOf,
} from '../testing/every-order';

describe.each([
  ['generated', generated],
  ['listed', listed],
])('%s', (_, worlds) => {
  test('the contenders are the profiles that some order picks', () => {
    const property = fc.property(worlds, (world) => {
      const { candidates } = world.inputs[0];
      const orders = permutations([...Array(world.size).keys()]);
      const best = new Map(
        orders.map((order) => bestUnder(candidates, order)).map((tied) => [tied[0].costs.join(' '), tied]),
      );
      const { contenders } = ask('contenders', textOf(world), { input: 0, limit: 1000 });
      expect(contenders.map(({ outputs }) => outputs.toSorted().join()).sort()).toEqual(
        [...best.values()].map((tied) => outputsOf(tied).join()).sort(),
      );
      const real = [...best.values()].flat().map(({ symbols, counts }) => `${symbols.join('')} ${counts}`);
      for (const { output, violations } of contenders)
        expect(real).toContain(`${output} ${Object.values(violations)}`);
    });
    fc.assert(property, { seed: 1999, numRuns: 25 });
  });

  test('languages, their counts, their conditions and the t-order are those of trying every order', () => {
    const property = fc.property(worlds, (world) => {
      const expected = new Map();
      for (const order of world.orders) {
        const key = JSON.stringify(languageUnder(world, order));
        expected.set(key, [...(expected.get(key) ?? []), order]);
      }
      const { inputs, languages, orders, tOrder } = ask('typology', textOf(world), { limit: 1000 });
      const keyOf = ({ outcomes }) =>
        JSON.stringify(outcomes.map((outcome, at) => inputs[at].outcomes[outcome].outputs.toSorted()));
      expect(orders).toBe(String(world.orders.length));
      expect(languages.map(keyOf).sort()).toEqual([...expected.keys()].sort());
      for (const language of languages) {
        const giving = expected.get(keyOf(language));
        expect(language.rankings).toBe(String(giving.length));
        expect(giving.map(String)).toEqual(
          expect.arrayContaining(ordersFitting(language.strata).map(String)),
        );
        expectBasis(language.conditions, language.sufficient, giving, world.size);
      }

      const has = (language, [input, outcome]) => language.outcomes[input] === outcome;
      const implies = (a, b) => languages.every((language) => !has(language, a) || has(language, b));
      const follows = (from, to, links) =>
        from === to || links.some(([a, b]) => a === from && follows(b, to, links));
      const { groups, implications } = tOrder;
      for (const [from, { mappings }] of groups.entries())
        for (const [to, other] of groups.entries())
          expect(follows(from, to, implications)).toBe(implies(mappings.at(-1), other.mappings[0]));
      implications.forEach(([from, to], at) =>
        expect(follows(from, to, implications.toSpliced(at, 1))).toBe(false),
      );
    });
    fc.assert(property, { seed: 1993, numRuns: 40 });
  });
});

test('infinite sets of winners are one outcome just when they are equal', () => {
  const text = (shape) => `segments a b i
gen
  delete a
  insert b i
  change a to b
  shape ${shape}
constraint Max = ban a:0
constraint Ident = ban a:b
input a`;
  const count = (shape) => ask('typology', text(shape), {}).languages.map(({ rankings }) => rankings);
  expect(count('(a:b | a:0 0:b) (0:i)*')).toEqual(['2']);
  expect(count('a:b (0:i)* | a:0 0:b ((0:i){0,40} | (0:i){42} (0:i)*)')).toEqual(['1', '1']);
});

const chain = (size) => `segments a
${[...Array(size).keys()].map((index) => `constraint C${index} = ban a`).join('\n')}
always C0 >> C1 >> C2
input a`;

test('counts are exact beyond what floating point holds, and can ignore the a-priori rankings', () => {
  expect(ask('typology', chain(25), {}).languages[0].rankings).toBe('2585201673888497664000000');
  expect(ask('typology', chain(25), { allOrders: true }).orders).toBe('15511210043330985984000000');
});

test('an input with no candidate has no output in any language', () => {
  const { inputs, languages } = ask(
    'typology',
    'segments a b\ngen\n  shape b\nconstraint C = ban b\ninput a\ninput b',
    {},
  );
  expect(inputs.map(({ outcomes }) => outcomes[0].outputs)).toEqual([[], ['b']]);
  expect(languages).toHaveLength(1);
});

test('when the budget runs out, the languages found so far have been reported', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const text = [
    `segments ${letters.join(' ')}\ngen\n  delete Segment`,
    ...letters.flatMap((x) => [
      `constraint No-${x} = ban ${x}`,
      `constraint Max-${x} = ban ${x}:0`,
      `input ${x}`,
    ]),
  ].join('\n');
  const engine = createEngine();
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
  onTestFinished(() => clock.mockRestore());
  const batches = [];
  const outcome = engine.ask(
    'typology',
    { text, seconds: 1 },
    {},
    ({ partial }) => partial && batches.push(partial),
  );
  expect(outcome.failure.message).toContain('fix some rankings with “always” lines');
  expect(batches[0].frame.inputs).toHaveLength(26);
  const found = batches.flatMap(({ languages }) => languages);
  expect(new Set(found.map(({ outcomes }) => outcomes.join())).size).toBe(found.length);
  expect(found[0].share).toBeCloseTo(2 ** -26, 12);
});

test('an answer can leave out just the languages that its progress has carried', () => {
  const letters = [...'abcde'];
  const lines = letters.map(
    (x) => `constraint No-${x} = ban ${x}\nconstraint Max-${x} = ban ${x}:0\ninput ${x}`,
  );
  const source = { text: `segments a b c d e\ngen\n  delete Segment\n${lines.join('\n')}` };
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 15));
  onTestFinished(() => clock.mockRestore());
  const carried = [];
  const gather = ({ partial }) => carried.push(...(partial?.languages ?? []));
  const rest = createEngine().ask('typology', source, { onlyTheRest: true }, gather).value;
  expect(carried.length).toBeGreaterThan(20);
  expect({ ...rest, languages: [...carried, ...rest.languages] }).toEqual(ask('typology', source, {}));
});
