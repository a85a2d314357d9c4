// How soon the command refuses what is past a limit, with a heap of 512 MB. Each refusal must name its limit, and
// must come with no stack trace.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { encodeLink } from '../src/formats/link';
import { report } from './harness';
import { buildWinnow, scratchFile, timed } from './peers/tools';

const WITHIN_MS = 2000;
const COMMANDS = ['eval', 'check', 'contenders', 'rank', 'typology'];

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const AB = 'segments a b\ngen\n  insert a b\n  delete a b\n';
const INPUT = '\ninput ab -> ab\n';

const winnow = buildWinnow();

/** In milliseconds. */
function refusing(args: string[], wording: RegExp): number {
  return timed(() => {
    const { status, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512', winnow, ...args], {
      encoding: 'utf8',
    });
    assert.ok(status === 2 || status === 3, `winnow ${args[0]} ended with ${status}.`);
    assert.match(stderr, wording);
    assert.doesNotMatch(stderr, /^\s+at /m);
  });
}

function slowest(commands: string[], args: string[], wording: RegExp): number {
  return Math.max(...commands.map((command) => refusing([command, ...args], wording)));
}

const file = (text: string): string => scratchFile('past.ot', text);
const atOnce = (name: string, given: string, wording: RegExp): void =>
  report(name, slowest([...COMMANDS, 'compile'], [given], wording), 'ms', { atMost: WITHIN_MS });

atOnce('a file of 64 MB', file(' '.repeat(64 << 20)), /4 MB/);
atOnce('a link that unpacks to 64 MB', `#${encodeLink({ text: ' '.repeat(64 << 20) })}`, /4 MB/);
atOnce(
  'brackets 10,000 deep',
  file(`${AB}constraint K = ban ${'('.repeat(10_000)}a${')'.repeat(10_000)}`),
  /100/,
);
atOnce('an input of 90,000 symbols', file(`${AB}input ${'a'.repeat(90_000)}`), /10,000 symbols/);
atOnce(
  '100,000 constraints',
  file(AB + lines(100_000, (at) => `constraint K${at} = ban a`)),
  /1,000 constraints/,
);
atOnce('a pattern of 1,000,000 states', file(`${AB}constraint K = ban a{1000}{1000}${INPUT}`), /states/);

const RUNAWAY =
  AB + lines(7, (at) => `constraint By${at} = match (Segment{${[2, 3, 5, 7, 211, 223, 227][at]}})*`);
const overrun =
  slowest(COMMANDS, [file(`${RUNAWAY}input a -> a`), '--seconds', '0.1'], /seconds of work/) - 100;
report('a budget of a tenth of a second, beyond that time', overrun, 'ms', { atMost: WITHIN_MS });

// These limits are passed only in the course of a search, which is then refused on the spot.
const searching = (text: string, wording: RegExp, ...options: string[]): number =>
  refusing(['eval', file(text), ...options], wording);
const exploding = (name: string, text: string, wording: RegExp): void =>
  report(`${name}, from the start`, searching(text + INPUT, wording), 'ms', { atMost: WITHIN_MS });
const reaching = (name: string, text: string, wording: RegExp, ...options: string[]): void =>
  report(`searching up to the limit on ${name}`, searching(text, wording, ...options), 'ms');

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23];
const multiples = (opening: (prime: number) => string): string =>
  PRIMES.map((prime) => `${opening(prime)} (Segment{${prime}})*\n`).join('');

exploding('too many arcs in a constraint', `${AB}constraint K = ban a Segment{40}`, /arcs .* on K/);
exploding('too many states in Gen', AB + multiples(() => '  shape'), /states .* on Gen/);
exploding(
  'too many states in Eval',
  AB + multiples((prime) => `constraint By${prime} = match`),
  /states .* on By/,
);
reaching(
  'chart items',
  `${AB}  shape S\ngrammar\n  S -> A.0 A.1\n  A -> <$x, $x> | <$x A.0, $x A.1> for $x in Segment
constraint Max = ban Segment:0\nconstraint Dep = ban 0:Segment\ninput ${'aba'.repeat(3000)}`,
  /items in the chart .* on Dep/,
);
reaching('memory', `segments a b\ngen\n  insert a b${INPUT}`, /memory/, '--json', '--limit', '1000000000');
