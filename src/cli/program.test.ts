import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../formats/link';
import frozen from './fixtures/eval.json';
import { scratchFile, winnow } from './testing/winnow';

const FILE = join(import.meta.dirname, 'fixtures', 'eval.ot');
const TEXT = readFileSync(FILE, 'utf8');
const outputs = (stdout) =>
  JSON.parse(stdout).results.map((result) => result.winners?.map((row) => row.output));

describe('eval', () => {
  test.each(frozen)('keeps every field of its JSON: $args', async ({ args, output }) => {
    const anyWording = (key, value) => (key === 'reason' ? typeof value : value);
    const { stdout } = await winnow('eval', FILE, '--json', ...args);
    expect(JSON.parse(stdout, anyWording)).toMatchObject(JSON.parse(JSON.stringify(output), anyWording));
  });

  test('points at the winner', async () => {
    const { exit, stdout, stderr } = await winnow('eval', FILE);
    expect({ exit, stderr }).toEqual({ exit: 0, stderr: '' });
    expect(stdout).toMatch(/^\/pat\/ +║ NoCoda │ Max │ Dep$/m);
    expect(stdout).toMatch(/^☞ \w\. patə +║ +│ +│ +\*$/m);
  });

  test('takes another ranking and other inputs', async () => {
    const run = await winnow(
      'eval',
      FILE,
      '--rank',
      'NoCoda >> Max, Dep',
      '--input',
      'tap',
      '--input',
      '/t/',
      '--winners',
    );
    expect(run).toMatchObject({ exit: 0, stdout: 'tap\tta ~ tapə\nt\t"" ~ tə\n' });
  });

  test('reads a word list as Windows saves it, and goes on past a bad word', async () => {
    const list = scratchFile(
      'words.txt',
      Buffer.from('\uFEFF// Nouns\r\n  tap \r\n\r\ntax\r\npə', 'utf16le'),
    );
    const { exit, stdout, stderr } = await winnow('eval', FILE, '--inputs', list, '--json');
    expect(outputs(stdout)).toEqual([['tapə'], undefined, ['pə']]);
    expect(JSON.parse(stdout).results[1]).toEqual({ input: 'tax', error: expect.stringContaining('x') });
    expect(stderr).toContain(`${list}:4:3: error: `);
    expect(exit).toBe(2);
  });

  test('says when it runs out of time', async () => {
    const { exit, stderr } = await winnow(
      'eval',
      FILE,
      '--input',
      'pat'.repeat(300),
      '--seconds',
      '0.000001',
    );
    expect(exit).toBe(3);
    expect(stderr).toMatch(/: error: No exact answer.*\n {2}hint: --seconds/);
  });

  test('names the word of a list that runs out of time, and goes on', async () => {
    const list = scratchFile('words.txt', `${'pat'.repeat(300)}\n${'tap'.repeat(300)}\n`);
    const { exit, stdout, stderr } = await winnow(
      'eval',
      FILE,
      '--inputs',
      list,
      '--json',
      '--seconds',
      '0.000001',
    );
    expect(exit).toBe(3);
    expect(outputs(stdout)).toEqual([undefined, undefined]);
    expect(stderr).toContain(`${list}:2`);
  });

  test('shows a mistake in its line, with a hint', async () => {
    const file = scratchFile('bad.ot', TEXT.replace('>> Max', '>> Maxx'));
    const { exit, stdout, stderr } = await winnow('eval', file, '--json');
    expect({ exit, stdout }).toEqual({ exit: 2, stdout: '' });
    expect(stderr).toContain(`${file}:15:16: error: `);
    expect(stderr).toContain('  | rank NoCoda >> Maxx >> Dep\n  |                ^^^^\n  hint: ');
  });

  test('shows how to get quotation marks past the shell', async () => {
    const file = scratchFile('spaces.ot', TEXT);
    expect((await winnow('eval', file, '--input', 'a t')).stderr).toContain(`hint: write --input '"a t"'`);
    expect(await winnow('eval', file, '--input', '"a t"')).toMatchObject({ exit: 0, stderr: '' });
  });

  test('warns of a guessed encoding, and still answers', async () => {
    const file = scratchFile('old.ot', Buffer.from('segments é\ninput é\n', 'latin1'));
    const { exit, stdout, stderr } = await winnow('eval', file, '--winners');
    expect({ exit, stdout }).toEqual({ exit: 0, stdout: 'é\té\n' });
    expect(stderr).toMatch(/old\.ot: warning: .*Windows-1252/);
  });
});

describe('check', () => {
  test('passes when the attested outputs win', async () => {
    expect(await winnow('check', FILE)).toMatchObject({
      exit: 0,
      stdout: `${FILE}: 1 of 1 input as attested\n`,
    });
  });

  test('fails on a tie that is not attested', async () => {
    const { exit, stdout } = await winnow('check', FILE, '--rank', 'NoCoda >> Max, Dep');
    expect(stdout).toContain('/pat/: expected patə, but the winners are pa ~ patə');
    expect(exit).toBe(1);
  });

  test('goes on to the next file after a bad one', async () => {
    expect(await winnow('check', 'missing.ot', FILE)).toMatchObject({
      exit: 2,
      stdout: expect.stringContaining('1 of 1'),
    });
  });

  test('warns when nothing is attested', async () => {
    const run = await winnow('check', scratchFile('bare.ot', TEXT.replace(' -> patə', '')));
    expect(run).toMatchObject({ exit: 0, stderr: expect.stringContaining('nothing to check') });
  });
});

describe('link', () => {
  test('holds the text, and stands for the file', async () => {
    const { stdout } = await winnow('link', FILE, '--base', 'https://example.org/ot/#old');
    expect(stdout).toMatch(/^https:\/\/example\.org\/ot\/#v1\.\d+\.\w+\n$/);
    expect(decodeLink(stdout)).toEqual({ ok: true, link: { text: TEXT } });
    const expected = await winnow('eval', FILE);
    expect(await winnow('eval', stdout.trim())).toEqual(expected);
    expect(await winnow('eval', scratchFile('link.txt', stdout))).toEqual(expected);
  });

  test('keeps the settings of a link that it is given', async () => {
    const link = { text: TEXT, input: 1, view: 'automata' };
    expect(decodeLink((await winnow('link', `#${encodeLink(link)}`)).stdout)).toEqual({ ok: true, link });
  });

  test('opens in the mode asked for', async () => {
    const linkOf = async (...flags) => decodeLink((await winnow('link', FILE, ...flags)).stdout).link;
    expect(await linkOf('--mode', 'embed')).toEqual({ text: TEXT, mode: 'embed' });
    expect(await linkOf('--hide', 'marks')).toEqual({ text: TEXT, mode: 'present', hide: 'marks' });
  });

  test('makes an exercise that fails the check which the file passes', async () => {
    const { stdout } = await winnow('link', FILE, '--mode', 'exercise');
    expect(decodeLink(stdout).link.mode).toBe('exercise');
    expect((await winnow('check', FILE)).exit).toBe(0);
    expect((await winnow('check', stdout.trim())).exit).toBe(1);
  });

  test('warns when it is long', async () => {
    const text = Array.from({ length: 9000 }, (_, i) => `// ${i ** 3}`).join('\n');
    expect(await winnow('link', scratchFile('long.ot', text))).toMatchObject({
      exit: 0,
      stderr: expect.stringContaining('may cut it off'),
    });
  });

  test('cannot send commands to the terminal', async () => {
    const { stderr } = await winnow('eval', encodeLink({ text: 'rank \x1B[2J' }));
    expect(stderr).toContain('rank \uFFFD[2J');
    expect(stderr).not.toContain('\x1B');
  });
});

test.each([
  [['eval'], 'winnow: error: missing required argument'],
  [['eval', 'missing.ot'], 'missing.ot: error: There is no such file'],
  [['eval', import.meta.dirname], 'This is a folder'],
  [['eval', FILE, '--jsno'], 'Did you mean --json?'],
  [['eval', FILE, '--limit', '0'], 'whole number of 1 or more'],
  [['eval', FILE, '--seconds', 'soon'], 'number above 0'],
  [['eval', FILE, '--rank', 'Max >> Depp'], '--rank:1:8: error: '],
  [['eval', FILE, '--input', 'pax'], '--input:1:3: error: '],
  [['eval', FILE, '--inputs', 'missing.txt'], 'missing.txt: error: There is no such file'],
  [
    ['eval', `https://example.org/#${encodeLink({ text: TEXT }).slice(0, -5)}`],
    'link: error: This link was cut off',
  ],
  [['eval', 'https://example.org/a.ot'], 'holds no analysis'],
  [['link', FILE, '--mode', 'embed', '--hide', 'winner'], 'only with --mode present'],
  [['link', FILE, '--base', 'example'], 'Give a whole address'],
  [['eval', FILE, 'pat'], 'write “winnow eval FILE”; “winnow eval --help” lists its options'],
  [['parse', '--output', 'pat', FILE], 'write “winnow parse FILE --output <form...>”'],
  [['rank', FILE, '--faithfulness', 'Foo'], 'no constraint named “Foo”. This analysis has '],
  [['convert', FILE, '--to', 'csv', '-o', import.meta.dirname], 'This is a folder'],
  [[FILE, 'eval'], 'The command comes first'],
  [['evl', FILE], 'Did you mean “eval”?'],
  [[FILE, FILE], 'one file at a time'],
  [['--port', '70000'], 'from 0 to 65535'],
])('a wrong call is explained (%#)', async (args, words) => {
  expect(await winnow(...args)).toMatchObject({
    exit: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});

test('a huge --limit lists all of a finite set, and is named when an endless one uses up the budget', async () => {
  const limit = ['--limit', '9'.repeat(30)];
  const finite = scratchFile('a.ot', 'segments a b\ngen\n  change a to b\ninput aaaaa');
  const [result] = JSON.parse((await winnow('eval', finite, '--json', ...limit)).stdout).results;
  expect([result.winners.length, result.more]).toEqual([32, false]);
  const endless = scratchFile('b.ot', 'segments a b\ngen\n  insert a b\ninput a');
  for (const command of ['eval', 'contenders', 'typology']) {
    expect(await winnow(command, endless, '--json', '--seconds', '0.05', ...limit)).toMatchObject({
      exit: 3,
      stderr: expect.stringContaining('hint: a lower --limit'),
    });
  }
});

test('help lists the commands', async () => {
  const { exit, stdout } = await winnow('--help');
  expect(exit).toBe(0);
  for (const command of ['eval', 'check', 'link']) expect(stdout).toContain(`\n  ${command} `);
});
