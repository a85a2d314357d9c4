// The meaning of a case's `expect`: one function for each key that it may hold.
import { expect } from 'vitest';
import { readAtt } from './att';

const DEFAULT_LIMIT = 20;

/** Keys that judge the run itself. */
const ON_RUN = {
  exit: ({ stderr }) => expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+/m),
  says: ({ stderr }, texts) => texts.forEach((text) => expect(stderr).toContain(text)),
  maps({ stdout }, maps) {
    const outputsOf = readAtt(stdout);
    for (const [word, outputs] of Object.entries(maps)) expectSameSet(outputsOf(word), outputs, word);
  },
};

/** Keys that judge its JSON. */
const ON_JSON = {
  /** How near the numbers in `results` must be. */
  tolerance: (_, tolerance) => expect(tolerance).toBeGreaterThan(0),
  near(json, fields) {
    for (const [field, [wanted, tolerance]] of Object.entries(fields))
      expectNear(json[field], wanted, tolerance, field);
  },
  meanError({ results }, most) {
    const errors = results.flatMap(({ outputs }) =>
      outputs.flatMap(({ observed, predicted }) => (observed === null ? [] : Math.abs(observed - predicted))),
    );
    expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThanOrEqual(most);
  },
  ot: ({ languages }, count) => expect(languages.filter(({ ot }) => ot)).toHaveLength(count),
  results({ results }, wanted, { tolerance = 1e-6 }) {
    expect(results.map(nameOf)).toEqual(wanted.map(nameOf));
    wanted.forEach((want, index) => judgeResult(results[index], want, tolerance));
  },
  size({ results }, size) {
    const rows = results.flatMap((result) => result.candidates);
    const constraints = Object.keys(results[0].candidates[0].violations).length;
    expect({ inputs: results.length, candidates: rows.length, constraints }).toEqual(size);
  },
  languages({ languages }, wanted) {
    if (typeof wanted === 'number') return expect(languages).toHaveLength(wanted);
    const counted = wanted.some((language) => language.rankings);
    expectSameSet(
      languages.map(({ winners, rankings }) => (counted ? { winners, rankings } : { winners })),
      wanted,
    );
  },
  consistent: ({ consistent }, wanted) => expect(consistent).toBe(wanted),
  strata: ({ strata }, wanted) => expect(strata.map(unordered)).toEqual(wanted.map(unordered)),
  /** All the total orders that work. The strata allow only these, and would allow others if two were merged. */
  orders({ strata }, working) {
    if (working.length === 0) return;
    const failing = (strata) => ordersOf(strata).filter((order) => !working.includes(order.join(' ')));
    expect(failing(strata)).toEqual([]);
    for (let i = 1; i < strata.length; i++) {
      const merged = strata.toSpliced(i - 1, 2, strata[i - 1].concat(strata[i]));
      expect(failing(merged), `${strata[i - 1]} need not dominate ${strata[i]}`).not.toEqual([]);
    }
  },
};

/** Keys of one entry in `results`. */
const ON_RESULT = {
  harmony: byOutput('winners', 'harmony'),
  share: byOutput('winners', 'share'),
  probability: byOutput('distribution', 'probability'),
  predicted: byOutput('outputs', 'predicted'),
  rest: ({ rest }, wanted, { tolerance }) => expectNear(rest, wanted, tolerance, 'rest'),
  contenders: ({ contenders }, wanted) => expectSameSet(contenders.map(profile), wanted.map(profile)),
  inputs: ({ inputs }, wanted) => expectSameSet(inputs, wanted),
  candidates: ({ candidates }, wanted) => expectRows(candidates, wanted),
  steps: ({ steps }, wanted) =>
    expectSameSet(
      steps.map(({ input, level, winners }) => ({
        input,
        ...(level && { level }),
        winners: winners.map(nameOf),
      })),
      wanted,
    ),
  infinite(result, infinite) {
    expect(result.infinite).toBe(infinite);
    if (infinite) expect(result.more).toBe(true);
  },
  /** Of infinitely many winners, a case gives the first few. */
  winners({ winners, more }, wanted, { infinite = false }) {
    expectRows(infinite ? winners.slice(0, wanted.length) : winners, wanted);
    if (wanted.length < DEFAULT_LIMIT) expect(more).toBe(infinite);
  },
};

export function judge(run, wanted) {
  const keys = Object.keys(wanted).filter(
    (key) =>
      key !== 'tolerance' && !(['says', 'maps', 'orders', 'results'].includes(key) && isEmpty(wanted[key])),
  );
  if (keys.length === 0) throw new Error('This case asserts nothing.');
  expect(run.exit, run.stderr).toBe(wanted.exit ?? 0);
  for (const key of Object.keys(wanted)) {
    if (key in ON_RUN) ON_RUN[key](run, wanted[key]);
    else meaningOf(key, ON_JSON)(JSON.parse(run.stdout), wanted[key], wanted);
  }
}

function judgeResult(result, wanted, tolerance) {
  const keys = Object.keys(wanted).filter((key) => key !== 'input' && key !== 'output');
  if (keys.length === 0) throw new Error(`This case asserts nothing of ${nameOf(wanted)}.`);
  for (const key of keys) {
    try {
      meaningOf(key, ON_RESULT)(result, wanted[key], { ...wanted, tolerance });
    } catch (error) {
      error.message = `${key} of ${nameOf(wanted)}: ${error.message}`;
      throw error;
    }
  }
}

/** Judges one number of some rows of a list. */
function byOutput(list, field) {
  return (result, wanted, { tolerance }) =>
    expectNear(
      Object.fromEntries(result[list].map((row) => [row.output, row[field]])),
      wanted,
      tolerance,
      field,
    );
}

/** Each number in `wanted` is within the tolerance of its place in `got`, and anything else there is equal. */
function expectNear(got, wanted, tolerance, place) {
  if (typeof wanted === 'number')
    expect(Math.abs((got ?? NaN) - wanted), place).toBeLessThanOrEqual(tolerance);
  else if (wanted && typeof wanted === 'object')
    for (const key of Object.keys(wanted)) expectNear(got?.[key], wanted[key], tolerance, `${place}.${key}`);
  else expect(got, place).toBe(wanted);
}

function meaningOf(key, meanings) {
  if (!(key in meanings)) throw new Error(`A case cannot expect “${key}”.`);
  return meanings[key];
}

const nameOf = (result) => result.input ?? result.output;
const profile = (row) => row.violations;
const isEmpty = (value) => Object.keys(value).length === 0;

function expectRows(rows, wanted) {
  const shown = (row, index) => ({
    output: row.output,
    violations: wanted[index]?.violations && row.violations,
  });
  expect(rows.map(shown)).toEqual(wanted.map(shown));
}

function expectSameSet(got, wanted, message?: string) {
  expect(unordered(got), message).toEqual(unordered(wanted));
}

/** A text that is the same for values that differ only in order, at any depth. */
function unordered(value): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(unordered).sort().join(', ')}]`;
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${key}: ${unordered(value[key])}`)
    .join(', ')}}`;
}

function ordersOf([top, ...lower]: string[][]): string[][] {
  if (top === undefined) return [[]];
  if (top.length === 0) return ordersOf(lower);
  return top.flatMap((first, i) => ordersOf([top.toSpliced(i, 1), ...lower]).map((rest) => [first, ...rest]));
}
