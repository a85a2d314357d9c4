import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFile, winnow } from '../testing/winnow';

const fixture = (name) => join(import.meta.dirname, '../../formats/fixtures', name);
const VOICING = join(import.meta.dirname, '../cases/directional/voicing.ot');

test('compile writes the AT&T text and the symbol table that it always has', async () => {
  const table = scratchFile('symbols.txt', '');
  const { exit, stdout, stderr } = await winnow('compile', fixture('devoicing.ot'), '--symbols', table);
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: '' });
  expect(stdout).toBe(readFileSync(fixture('devoicing.att'), 'utf8'));
  expect(readFileSync(table, 'utf8')).toBe('@0@\t0\na\t1\nd\t2\nt\t3\nə͡u\t4\n');
});

test('a grammar with no candidates still names its start state', async () => {
  const file = scratchFile('none.ot', 'segments a b\ngen\n  shape a\n  shape b');
  expect((await winnow('compile', file)).stdout).toBe('0\t0\t@0@\t@0@\n');
});

test('compile refuses a symbol that other programs would misread, and a table that it cannot write', async () => {
  expect(await winnow('compile', scratchFile('at.ot', 'segments a @0@'))).toMatchObject({
    exit: 2,
    stdout: '',
    stderr: expect.stringContaining('“@0@”'),
  });
  expect(await winnow('compile', VOICING, '--symbols', join(scratchFile('a', ''), 'b'))).toMatchObject({
    exit: 2,
    stdout: '',
    stderr: expect.stringContaining('could not be written'),
  });
});

test('the symbol table is never written over the analysis', async () => {
  const file = scratchFile('own.ot', 'segments a b');
  expect(await winnow('compile', file, '--symbols', file)).toMatchObject({ exit: 2, stdout: '' });
  expect(readFileSync(file, 'utf8')).toBe('segments a b');
});

test('parse lists the inputs of each form, and goes on past a misspelt one', async () => {
  const { exit, stdout, stderr } = await winnow(
    'parse',
    VOICING,
    '--output',
    'rat',
    'rax',
    '--output',
    'rad',
  );
  expect(stdout).toBe('rat\n  rad\n  rat\nrad\n  no input surfaces as this\n');
  expect(stderr).toMatch(/^--output:1:3: error/);
  expect(exit).toBe(2);
});

test('parse writes the JSON fields that it always has', async () => {
  const { stdout } = await winnow('parse', VOICING, '--output', 'rat', '--limit', '1', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    results: [{ output: 'rat', inputs: ['rad'], more: true, infinite: false }],
  });
});
