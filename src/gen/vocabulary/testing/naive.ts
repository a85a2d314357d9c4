// Random analyses of morphology, and what the definitions say of them, worked out without automata.
import fc from 'fast-check';

const ATTRIBUTES = ['a', 'b', 'c'];
const ZONES = ['prefix', 'stem', 'suffix'];

const write = (features) =>
  `[${Object.entries(features)
    .map(([name, value]) => (name === 'status' ? `status=${value}` : value + name))
    .join(' ')}]`;
export const writeInput = (input) => input.map(write).join(' ');
const subsumes = (general, specific) =>
  Object.entries(general).every(([name, value]) => specific[name] === value);
const statusOf = (form) => (form.endsWith('-') ? 'prefix' : form.startsWith('-') ? 'suffix' : 'stem');
const matches = (bundle, item) => subsumes(bundle, { ...item.features, status: statusOf(item.form) });
const count = (list, test) => list.filter(test).length;

const sign = fc.constantFrom('+', '-');
const features = (most) =>
  fc.dictionary(fc.constantFrom(...ATTRIBUTES), sign, { maxKeys: most, noNullPrototype: true });
const bundle = fc.oneof(
  features(1),
  fc.record({ status: fc.constantFrom(...ZONES) }, { noNullPrototype: true }),
);
const item = fc.record({
  form: fc.constantFrom('p-', 'q-', 'p', 'q', 'pq', '-p', '-q'),
  features: features(2),
});

const KINDS = {
  block: {
    write: ({ x }) => `block ${write(x)}`,
    count: ({ x }, word) => Math.max(0, count(word, (one) => matches(x, one)) - 1),
  },
  minimum: {
    write: ({ x }) => `minimum ${write(x)}`,
    count: ({ x }, word) => Number(!word.some((one) => matches(x, one))),
  },
  fill: {
    write: ({ x }) => `fill ${write(x)}`,
    count: ({ x }, word, input) =>
      count(word, (one) => matches(x, one) && !input.some((structure) => subsumes(one.features, structure))),
  },
  right: {
    write: ({ x, y }) => `place ${write(x)} right of ${write(y)}`,
    count: ({ x, y }, word) =>
      count(word, (one, at) => matches(x, one) && word.slice(at + 1).some((other) => matches(y, other))),
  },
  left: {
    write: ({ x, y }) => `place ${write(x)} left of ${write(y)}`,
    count: ({ x, y }, word) =>
      count(word, (one, at) => matches(x, one) && word.slice(0, at).some((other) => matches(y, other))),
  },
  ban: { write: ({ x }) => `ban ${write(x)}`, count: ({ x }, word) => count(word, (one) => matches(x, one)) },
  tier: {
    write: ({ x, y }) => `ban ${write(x)} ${write(x)} on ${write(y)}`,
    count({ x, y }, word, _, items) {
      const meetsTier = items.some((one) => matches(x, one) && matches(y, one));
      return count(
        word.filter((one) => matches(y, one) || (!meetsTier && matches(x, one))),
        (one, at, seen) => at > 0 && matches(x, one) && matches(x, seen[at - 1]),
      );
    },
  },
  require: {
    write: ({ x, y }) => `require ${write(x)} / _ ${write(y)}`,
    count: ({ x, y }, word) =>
      count(word, (one, at) => matches(x, one) && !(word[at + 1] && matches(y, word[at + 1]))),
  },
  match: {
    write: ({ x }) => `match Segment* ${write(x)}`,
    count: ({ x }, word) => Number(!(word.length && matches(x, word.at(-1)))),
  },
  weigh: {
    write: ({ x }) => `weigh (${write(x)} | Segment ! !)*`,
    count: ({ x }, word) => 2 * count(word, (one) => !matches(x, one)),
  },
  parse: {
    write: ({ attributes }) => `parse ${attributes.join(' ')}`,
    count: (rule, word, input) => count(unparsed(rule, word, input), Boolean),
  },
};

function unparsed({ attributes }, word, input) {
  const hasAll = (structure) => attributes.every((name) => name in structure);
  return input.map((structure) =>
    Number(
      hasAll(structure) && !word.some((one) => subsumes(one.features, structure) && hasAll(one.features)),
    ),
  );
}

const rule = fc.record({
  kind: fc.oneof(fc.constant('parse'), fc.constantFrom('block', ...Object.keys(KINDS))),
  x: bundle,
  y: bundle,
  attributes: fc.subarray(ATTRIBUTES, { minLength: 1, maxLength: 2 }),
  cap: fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 2),
  /** What joins it to the constraint before it. */
  joint: fc.constantFrom(' >> ', ' >> ', ' >> ', ', ', ' + '),
});

export const analyses = fc.record({
  items: fc.array(item, { minLength: 2, maxLength: 6, size: 'max' }),
  insert: fc.option(bundle, { nil: undefined, freq: 2 }),
  rules: fc.array(rule, { minLength: 2, maxLength: 6, size: 'max' }),
});
export const inputs = fc.array(features(3), { minLength: 1, maxLength: 3 });

const jointOf = (rules, at) =>
  rules[at].joint === ' + ' && (rules[at].cap || rules[at - 1].cap) ? ' >> ' : rules[at].joint;

/** @param longest if given, a top constraint, Short, keeps words to this many items */
export function writeAnalysis({ items, insert, rules }, longest = 0) {
  return [
    'gen vocabulary',
    ...items.map((one) => `  item ${one.form} ${write(one.features)}`),
    ...(insert ? [`  insert ${write(insert)}`] : []),
    ...rules.map(
      (one, at) => `constraint C${at} = ${KINDS[one.kind].write(one)}${one.cap ? ` at most ${one.cap}` : ''}`,
    ),
    ...(longest ? [`constraint Short = match Segment{0,${longest}}`] : []),
    `rank ${longest ? 'Short >> ' : ''}${rules.map((_, at) => `${at ? jointOf(rules, at) : ''}C${at}`).join('')}`,
    '',
  ].join('\n');
}

function candidates({ items, insert }, input, longest) {
  const usable = items.filter(
    (one) => input.some((structure) => subsumes(one.features, structure)) || (insert && matches(insert, one)),
  );
  const zone = (one) => ZONES.indexOf(statusOf(one.form));
  const words = [[]];
  for (const word of words) {
    if (word.length < longest)
      words.push(
        ...usable
          .filter((one) => !word.length || zone(word.at(-1)) <= zone(one))
          .map((one) => [...word, one]),
      );
  }
  return words;
}

const compare = (a, b) => a.map((value, at) => value - b[at]).find(Boolean) ?? 0;
const orders = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((one, at) => orders(list.toSpliced(at, 1)).map((rest) => [one, ...rest]));

function strataOf(rules) {
  const strata = [[[0]]];
  for (let at = 1; at < rules.length; at++) {
    if (jointOf(rules, at) === ' + ') strata.at(-1).at(-1).push(at);
    else if (jointOf(rules, at) === ', ') strata.at(-1).push([at]);
    else strata.push([[at]]);
  }
  return strata;
}

export function assessedWords(analysis, input, longest) {
  return candidates(analysis, input, longest).map((word) => ({
    word,
    output: word.map(({ form }) => form).join(''),
    counts: analysis.rules.map((one) => KINDS[one.kind].count(one, word, input, analysis.items)),
  }));
}

/** The winning words in order, each with the least counts among its winning strings of items. */
export function naiveWinners(analysis, input, longest) {
  const { rules } = analysis;
  const all = assessedWords(analysis, input, longest);
  const assess = ({ word, counts }, term) => {
    const { kind, cap } = rules[term[0]];
    if (term.length === 1 && kind === 'parse' && !cap) return unparsed(rules[term[0]], word, input);
    return [
      Math.min(
        term.reduce((total, at) => total + counts[at], 0),
        cap || Infinity,
      ),
    ];
  };
  const winnow = (set, term) => {
    const best = set.map((one) => assess(one, term)).sort(compare)[0];
    return set.filter((one) => compare(assess(one, term), best) === 0);
  };
  let sets = [all];
  for (const stratum of strataOf(rules))
    sets = sets.flatMap((set) => orders(stratum).map((order) => order.reduce(winnow, set)));
  const winners = [...new Set(sets.flat())].sort(
    (a, b) => a.word.length - b.word.length || (a.output < b.output ? -1 : 1),
  );
  return [...new Set(winners.map(({ output }) => output))].map((output) => ({
    output,
    counts: winners
      .filter((one) => one.output === output)
      .map(({ counts }) => counts)
      .sort(compare)[0],
  }));
}
