// Random position structure grammars, with constraints and a ranking.
import fc from 'fast-check';
import { anyComparison, ranking, side, tree, word, writeRank } from '../../pairs/testing/arbitraries';
import {
  matches,
  writeConstraint,
  type NaiveBody,
  type NaiveConstraint,
  type Tree,
} from '../../pairs/testing/naive';
import { SOUNDS, writeRule, type NaiveRule } from './naive';

const CATEGORIES = ['S', 'A', 'B'];
const POSITIONS = Object.keys(SOUNDS);

export const PLACED = ['t@m', 't@p', 'a@m', 'a@p'];

export type AnyConstraint = NaiveConstraint | { rule: number; comparison: string };

export interface RandomAnalysis {
  grammar: NaiveRule[];
  constraints: AnyConstraint[];
  strata: number[][][];
  input: string[];
}

const segment = fc.constantFrom(
  side('t', 't', 't@m', 't@p'),
  side('a', 'a', 'a@m', 'a@p'),
  side('Segment', 't', 'a', ...PLACED),
);
const output = fc.oneof(segment, fc.constantFrom(side('m', 't@m', 'a@m'), side('p', 't@p', 'a@p')));
const nothing = fc.constant(side('0', ''));

const atom = fc.oneof(
  output.map((one): Tree => ({ op: 'bare', side: one })),
  fc.record({ op: fc.constant('pair' as const), input: segment, output }),
  fc.record({ op: fc.constant('pair' as const), input: segment, output: nothing }),
  fc.record({ op: fc.constant('pair' as const), input: nothing, output }),
);

const join = (op: ' ' | '|', a: Tree, b: Tree): Tree => ({ op, a, b });
const ANY_PAIR: Tree = { op: 'pair', output: side('(Segment | 0)', '', ...PLACED) };
const context = fc.oneof(atom, fc.constantFrom<Tree>({ op: '#' }, { op: '0' }));

const localBody = atom.map((x): NaiveBody => ({ kind: 'ban', x, contexts: [] }));
const wideBody = fc.oneof(
  fc.tuple(atom, atom).map(([a, b]): NaiveBody => ({ kind: 'ban', x: join(' ', a, b), contexts: [] })),
  fc.record({
    kind: fc.constantFrom('ban' as const, 'require' as const),
    x: tree(1, atom).filter((x) => !matches(x, [])),
    contexts: fc.array(fc.tuple(context, context), { minLength: 1, maxLength: 1 }),
  }),
  fc.record({ kind: fc.constant('match' as const), x: tree(2, atom) }),
  tree(1, atom).map((free): NaiveBody => ({
    kind: 'weigh',
    x: { op: '*', a: join('|', free, join(' ', ANY_PAIR, { op: '!' })) },
  })),
  fc.record({
    kind: fc.constant('align' as const),
    x: atom,
    edge: fc.constantFrom('left' as const, 'right' as const),
    counting: output,
  }),
);

const counting = fc.constantFrom('', '', '', 'at most 1', 'at most 2');

/** How a rule may lead back: not at all, only if it adds a position, or freely. */
export type Recursion = 'none' | 'guarded' | 'free';

/** Each category's first rule leads only to later ones, so that all of them yield something. */
function grammar(recursion: Recursion): fc.Arbitrary<NaiveRule[]> {
  const rulesOf = (head: string, index: number): fc.Arbitrary<NaiveRule[]> => {
    const parts = (symbols: string[]) =>
      fc.array(fc.constantFrom(...symbols, ...POSITIONS), { maxLength: index === 1 ? 3 : 2 });
    const onward = parts(CATEGORIES.slice(index + 1));
    const back = parts(CATEGORIES).filter(
      (some) => recursion === 'free' || some.some((part) => part in SOUNDS),
    );
    return fc
      .tuple(
        onward,
        fc.array(recursion === 'none' ? onward : back, { minLength: index === 0 ? 1 : 0, maxLength: 2 }),
      )
      .map(([first, others]) => [
        ...new Map([first, ...others].map((some) => [some.join(), { head, parts: some }])).values(),
      ]);
  };
  return fc.tuple(...CATEGORIES.map(rulesOf)).map((lists) => lists.flat());
}

export function analysis(
  recursion: Recursion,
  locality: 'local' | 'mixed',
  longestInput: number,
): fc.Arbitrary<RandomAnalysis> {
  return grammar(recursion).chain((rules) => {
    const constraint = fc.oneof(
      {
        weight: 3,
        arbitrary: fc.record({
          body: localBody,
          comparison: locality === 'local' ? counting : anyComparison,
        }),
      },
      { weight: 1, arbitrary: fc.record({ rule: fc.nat(rules.length - 1), comparison: counting }) },
      {
        weight: locality === 'local' ? 0 : 2,
        arbitrary: fc.record({ body: wideBody, comparison: anyComparison }),
      },
    );
    return fc.array(constraint, { minLength: 2, maxLength: 5 }).chain((constraints) =>
      fc.record({
        grammar: fc.constant(rules),
        constraints: fc.constant<AnyConstraint[]>(constraints),
        strata: ranking(constraints.map(({ comparison }) => comparison)),
        input: word(0, longestInput, ['t', 'a']),
      }),
    );
  });
}

export function writeAnalysis({ grammar: rules, constraints, strata, input }: RandomAnalysis): string {
  const write = (constraint: AnyConstraint): string =>
    'rule' in constraint
      ? `ban rule ${writeRule(rules[constraint.rule])} ${constraint.comparison}`
      : writeConstraint(constraint);
  return [
    'segments t a\ngen positions\n  position m = t\n  position p = a\ngrammar',
    ...rules.map((rule) => `  ${writeRule(rule)}`),
    ...constraints.map((constraint, index) => `constraint C${index} = ${write(constraint)}`),
    `rank ${writeRank(strata)}`,
    `input "${input.join('')}"`,
  ].join('\n');
}
