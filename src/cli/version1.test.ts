// Files of version 1 of the language, one for each kind of Gen. Neither they nor their answers may ever be changed.
// Where a frozen answer was wrong, the right winners stand beside it: `on V` let consonants onto the tier.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import answers from '../engine/fixtures/v1-answers.json';
import corrections from '../engine/fixtures/v1-corrections.json';
import phonology from '../engine/fixtures/v1-phonology-answers.json';
import weights from '../engine/fixtures/v1-weights-answers.json';
import { scratchFile, winnow } from './testing/winnow';

const textOf = (kind) =>
  readFileSync(fileURLToPath(new URL(`../engine/fixtures/v1-${kind}.ot`, import.meta.url)), 'utf8');

async function resultsOf(content) {
  const { stdout, stderr } = await winnow('eval', scratchFile('a.ot', content), '--json');
  expect(stderr).not.toContain('error');
  return JSON.parse(stdout).results;
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const SAVINGS = {
  'as it was written': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16': utf16,
  'as big-endian UTF-16': (text) => utf16(text).swap16(),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in decomposed Unicode': (text) => text.normalize('NFD'),
  'with no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'with tabs': (text) => text.replace(/ {2,}|(?<=^\w+) /gm, '\t'),
  'with blank rows': (text) => `\n \n${text.replaceAll('\n', ' \n\t\n\n')}`,
};

/** Words that mean something to JavaScript's objects, and a number, which they would put first. */
const AWKWARD_NAMES = ['__proto__', 'constructor', 'toString', '7'];

describe.each(Object.entries({ ...answers, phonology, weights }))('the frozen file of %s', (kind, frozen) => {
  const results = frozen.map((result) => ({
    ...result,
    winners: corrections[kind]?.[result.input] ?? result.winners,
  }));

  test.each(Object.entries(SAVINGS))('gives its answers %s', async (_, save) => {
    expect(await resultsOf(save(textOf(kind)))).toMatchObject(results);
  });

  test.each(AWKWARD_NAMES)('gives them with a constraint called %s', async (name) => {
    const old = Object.keys(results[0].winners[0].violations).findLast((one) => /^[\w-]+$/.test(one));
    const rename = (text) => text.replace(new RegExp(`(?<=[ "])${old}(?=[\\s,"])`, 'g'), name);
    const found = await resultsOf(rename(textOf(kind)));
    const counts = (all, key) =>
      all.flatMap(({ winners }) =>
        winners.map(({ output, violations }) => [output, new Map(Object.entries(violations)).get(key)]),
      );
    expect(counts(found, name)).toEqual(counts(results, old));
  });
});
