// Serial derivations and levels, against a search that lists every candidate of every step under every total order.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { compareLists } from '../../util/collections';
import { dice } from '../pairs/testing/phonology/dice';

const at = (word, rewrite) => [...word, ''].flatMap((_, i) => rewrite(word.slice(0, i), word.slice(i)));

/** Each line of Gen, with the constraint that it violates and all that it makes of a word. */
const OPERATIONS = [
  ['delete t', 'Max', (l, r) => (r[0] === 't' ? [l + r.slice(1)] : [])],
  ['insert a', 'Dep', (l, r) => [`${l}a${r}`]],
  ['change t to k', 'Ident', (l, r) => (r[0] === 't' ? [`${l}k${r.slice(1)}`] : [])],
  ['change k to a', 'Ident', (l, r) => (r[0] === 'k' ? [`${l}a${r.slice(1)}`] : [])],
  ['swap k with a', 'Linearity', (l, r) => (/^(ka|ak)/.test(r) ? [l + r[1] + r[0] + r.slice(2)] : [])],
  ['step k:0 t:0', 'Max Max', (l, r) => (r.startsWith('kt') ? [l + r.slice(2)] : [])],
];
const BANNED = ['t', 'k', 'tt', 'kt', 'tk', 'ka', 'ak', 'at', 'ta', 'kk', 'aa'];

const ordersOf = (names) =>
  names.length < 2
    ? [names]
    : names.flatMap((name) =>
        ordersOf(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
      );
const fitting = (strata) =>
  strata.reduce((all, one) => all.flatMap((top) => ordersOf(one).map((rest) => [...top, ...rest])), [[]]);
const sorted = (words) => [...new Set(words)].sort();

function analysisOf(random) {
  const operations = random.subset(1, 3, OPERATIONS);
  const banned = random.subset(2, 3, BANNED);
  const names = [
    ...new Set(operations.flatMap(([, faith]) => faith.split(' '))),
    ...banned.map((one) => `*${one}`),
  ];
  const strata = () =>
    random
      .subset(names.length, names.length, names)
      .reduce(
        (all, name) =>
          all.length > 0 && random.oneIn(2) ? all.with(-1, [...all.at(-1), name]) : [...all, [name]],
        [],
      );
  const head = [
    'segments t k a\ngen\n  serial',
    ...operations.map(([line]) => `  ${line}`),
    ...banned.map((one) => `constraint *${one} = ban ${[...one].join(' ')}`),
  ].join('\n');
  const count = (name, { word, faith }) =>
    name[0] === '*'
      ? at(word, (_, rest) => (rest.startsWith(name.slice(1)) ? [1] : [])).length
      : faith.split(' ').filter((one) => one === name).length;
  const derive = (input, order) => {
    const [forms, outputs] = [new Set([input]), []];
    for (const form of forms) {
      const rows = [
        { word: form, faith: '' },
        ...operations.flatMap(([, faith, rewrite]) => at(form, rewrite).map((word) => ({ word, faith }))),
      ].map((row) => ({ ...row, costs: order.map((name) => count(name, row)) }));
      const [best] = rows.map(({ costs }) => costs).sort(compareLists);
      for (const { word } of rows.filter(({ costs }) => compareLists(costs, best) === 0)) {
        if (word === form) outputs.push(word);
        else forms.add(word);
      }
    }
    return { forms: [...forms], outputs: sorted(outputs) };
  };
  const inputs = sorted(random.some(2, 2, () => random.some(2, 5, () => random.pick([...'tka'])).join('')));
  return { head, names, strata, derive, inputs };
}

const written = (strata) => strata.map((stratum) => stratum.join(', ')).join(' >> ');
const holds = (check) =>
  fc.assert(
    fc.property(dice, (random) => check(analysisOf(random), random)),
    { seed: 14, numRuns: 60 },
  );

test('the outputs and the steps are those of each order that fits the ranking', () => {
  holds(({ head, strata, derive, inputs: [input] }) => {
    const ranking = strata();
    const all = fitting(ranking).map((order) => derive(input, order));
    const { winners, steps } = ask('result', `${head}\nrank ${written(ranking)}`, { input, limit: 1000 });
    expect(winners.map(({ output }) => output).sort()).toEqual(sorted(all.flatMap(({ outputs }) => outputs)));
    expect(sorted(steps.map((step) => step.input))).toEqual(sorted(all.flatMap(({ forms }) => forms)));
  });
}, 60_000);

test('each level takes all the outputs of the one before', () => {
  holds(({ head, strata, derive, inputs: [input] }) => {
    const [stem, word] = [strata(), strata()];
    const through = (forms, ranking) =>
      sorted(forms.flatMap((form) => fitting(ranking).flatMap((order) => derive(form, order).outputs)));
    const text = `${head}\nmorphemes\n  S = t Word\nlevel Stem = ${written(stem)}\nlevel Word = ${written(word)}`;
    const suffixed = through([input], stem).map((form) => `${form}t`);
    expect(ask('verdict', text, { input: `${input}+S`, limit: 1000 }).winners.sort()).toEqual(
      through(suffixed, word),
    );
  });
}, 60_000);

test('the typology counts the orders of each language', () => {
  holds(({ head, names, derive, inputs }) => {
    const counts = {};
    for (const order of ordersOf(names)) {
      const key = JSON.stringify(inputs.map((input) => derive(input, order).outputs));
      counts[key] = (counts[key] ?? 0) + 1;
    }
    const found = ask('typology', `${head}\nrank ${names.join(', ')}`, { inputs, limit: 1000 });
    const languages = found.languages.map(({ outcomes, rankings }) => [
      JSON.stringify(outcomes.map((outcome, input) => sorted(found.inputs[input].outcomes[outcome].outputs))),
      Number(rankings),
    ]);
    expect(languages.sort()).toEqual(Object.entries(counts).sort());
  });
}, 60_000);

test('a ranking is found just when some order gives the attested outputs', () => {
  const answers = new Set();
  holds(({ head, names, derive, inputs }, random) => {
    const orders = ordersOf(names);
    const attested = inputs.map((input) => derive(input, random.pick(orders)).outputs);
    const works = (order) =>
      inputs.every((input, i) => derive(input, order).outputs.join() === attested[i].join());
    const lines = inputs.map(
      (input, i) => `${input} -> ${attested[i].map((form) => `"${form}"`).join(' ~ ')}`,
    );
    const { consistent, strata } = ask('rank', `${head}\nrank ${names.join(', ')}`, { inputs: lines });
    answers.add(consistent);
    expect(consistent).toBe(orders.some(works));
    if (consistent) expect(fitting(strata).filter((order) => !works(order))).toEqual([]);
  });
  expect(answers.size).toBe(2);
}, 60_000);
