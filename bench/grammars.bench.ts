import { readdirSync, readFileSync } from 'node:fs';
import nearley from 'nearley';
import { Budget } from '../src/util/budget';
import { createEngine } from '../src/engine';
import { recognises } from '../src/grammars/intersect';
import { helperRule, type Mcfg } from '../src/grammars/mcfg';
import { bench, median, report } from './harness';

const CASES = 'src/cli/cases/grammars';
const TARGET = 100;
const SAMPLING = { runs: 9, seconds: 2 };

/** A new engine each time, so that nothing is remembered from the last run. */
function evaluate(text: string, input: number | string, rank?: string): void {
  const outcome = createEngine().ask('result', { text, rank }, { input });
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.failure));
}

const read = (name: string): string => readFileSync(`${CASES}/${name}`, 'utf8');

for (const name of readdirSync(CASES).filter((file) => file.endsWith('.ot'))) {
  const text = read(name);
  const runs: { args: string[]; expect: { results?: unknown[] } }[] = JSON.parse(
    read(name.replace('.ot', '.json')),
  );
  const times = runs.flatMap(({ args, expect: { results = [] } }) => {
    const rank = args.includes('--rank') ? args[args.indexOf('--rank') + 1] : undefined;
    return results.map((_, input) => median(() => evaluate(text, input, rank), SAMPLING));
  });
  if (times.length > 0)
    report(`${name}, its slowest input and ranking`, Math.max(...times), 'ms', { atMost: TARGET });
}

const NEAR_COPY = 'abbabaababbbabaabaababab';
const halves = read('halves.ot');
const editing = halves
  .replace('  shape S', '  insert Segment\n  delete Segment\n  shape S')
  .replace(
    /^rank .*/m,
    'constraint Max = ban Segment:0\nconstraint Dep = ban 0:Segment\nrank Max + Dep + Ident >> *b',
  );
bench('a 24-symbol copy, by changes', () => evaluate(halves, NEAR_COPY), { ...SAMPLING, target: TARGET });
bench('the same, by insertions and deletions too', () => evaluate(editing, NEAR_COPY), {
  ...SAMPLING,
  target: TARGET,
});
bench('the nearest aⁿbⁿcⁿ to 14 symbols', () => evaluate(read('counting.ot'), 'aaaaabbbbccacc'), SAMPLING);

/** Each rule is a head and its right side, a letter for each; capitals are categories. */
function race(name: string, rules: string[], text: string): void {
  const names = [...new Set(rules.map((rule) => rule[0]))];
  const code = (letter: string): number => letter.charCodeAt(0);
  const ours: Mcfg = {
    categories: names.map((category) => ({ name: category, arity: 1 })),
    rules: rules.map(([head, , ...parts]) =>
      helperRule(
        names.indexOf(head),
        parts.map((part) => (names.includes(part) ? names.indexOf(part) : { labels: [code(part)] })),
      ),
    ),
    start: 0,
  };
  const theirs = nearley.Grammar.fromCompiled({
    ParserStart: names[0],
    ParserRules: rules.map(([head, , ...parts]) => ({
      name: head,
      symbols: parts.map((part) => (names.includes(part) ? part : { literal: part })),
    })),
  });
  const labels = [...text].map(code);
  const parsers = [
    () => new nearley.Parser(theirs).feed(text).results.length > 0,
    () => recognises(ours, labels, new Budget()),
  ];
  if (!parsers.every((accepts) => accepts())) throw new Error(`${name}: the text was not recognised.`);
  // They take turns, so that a busy moment cannot fall on one of them alone.
  const rounds = [1, 2, 3, 4, 5].map(() =>
    parsers.map((accepts) => median(accepts, { runs: 15, seconds: 1 })),
  );
  const [rival, own] = parsers.map((_, parser) => Math.min(...rounds.map((times) => times[parser])));
  report(`${name}: nearley`, rival, 'ms');
  report(`${name}: Winnow`, own, 'ms', { atMost: rival });
}

race(
  'arithmetic, 2,001 symbols',
  ['E E+T', 'E T', 'T T*F', 'T F', 'F (E)', 'F n'],
  `${'(n+n*n)*n+'.repeat(200)}n`,
);
race('brackets, 2,000 symbols', ['S S(S)', 'S '], '(()(()))()'.repeat(200));
race('a palindrome, 400 symbols', ['S aSa', 'S bSb', 'S '], 'abbaabba'.repeat(50));
race('right recursion, 300 symbols', ['S aS', 'S a'], 'a'.repeat(300));
race('Catalan ambiguity, 10 symbols', ['S SS', 'S a'], 'a'.repeat(10));
