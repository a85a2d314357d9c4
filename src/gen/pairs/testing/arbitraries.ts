// Random patterns, constraints and rankings over one small inventory.
import fc from 'fast-check';
import { matches, type NaiveBody, type NaiveConstraint, type Side, type Tree } from './naive';

export const SEGMENTS = ['t', 'd', 'a'];

export const DECLARATIONS = `features syl voice
  t - -
  d - +
  a + 0
class C = t d
marks .
`;

export function side(text: string, ...members: string[]): Side {
  return { text, members: () => members };
}

const ANY = side('any', ...SEGMENTS, '.');
const FIXED = [
  ...[...SEGMENTS, '.'].map((s) => side(s, s)),
  side('C', 't', 'd'),
  side('Segment', ...SEGMENTS),
  ANY,
];
const variables = { α: ['+', '-'] };
const VARYING: Side[] = [
  { text: '[αvoice]', variables, members: ({ α }) => [α === '+' ? 'd' : 't'] },
  { text: '[-αvoice]', variables, members: ({ α }) => [α === '+' ? 't' : 'd'] },
];

const fixedSide = fc.constantFrom(...FIXED);
const anySide = fc.constantFrom(...FIXED, ...VARYING);
const pairSide = fc.oneof(anySide, fc.constant(side('0', '')), fc.constant(undefined));

const atom: fc.Arbitrary<Tree> = fc.oneof(
  { weight: 3, arbitrary: anySide.map((s): Tree => ({ op: 'bare', side: s })) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(pairSide, pairSide)
      .filter(([input, output]) => input !== undefined || output !== undefined)
      .map(([input, output]): Tree => ({ op: 'pair', input, output })),
  },
);

export function tree(depth: number, leaf = atom): fc.Arbitrary<Tree> {
  if (depth === 0) return leaf;
  const part = tree(depth - 1, leaf);
  return fc.oneof(
    leaf,
    fc.record({ op: fc.constant(' ' as const), a: part, b: part }),
    fc.record({ op: fc.constantFrom('|' as const, '&' as const, '-' as const), a: part, b: part }),
    fc.record({
      op: fc.constantFrom('*' as const, '+' as const, '?' as const, '~' as const, '{1,2}' as const),
      a: part,
    }),
  );
}

const edged = fc.oneof(
  { weight: 5, arbitrary: atom },
  { weight: 1, arbitrary: fc.constant<Tree>({ op: '#' }) },
);
const target = tree(2, edged).filter((x) => !matches(x, []));
const contextSide = fc.oneof(fc.constant<Tree>({ op: '0' }), tree(1, edged));
const contexts = (minLength: number) =>
  fc.array(fc.tuple(contextSide, contextSide), { minLength, maxLength: 2 });

/** `(A | B ! | any-pair ! !)*` and the like, which match every candidate. */
const weighing = fc.tuple(tree(1), atom, fc.boolean()).map(([free, dear, early]): Tree => {
  const join = (op: ' ' | '|', a: Tree, b: Tree): Tree => ({ op, a, b });
  const charged = (a: Tree): Tree => (early ? join(' ', { op: '!' }, a) : join(' ', a, { op: '!' }));
  const some: Tree = { op: '~', a: { op: '0' } };
  // Under `on`, `any` keeps to the tier, while this matches each pair that is seen.
  const one: Tree = { op: '-', a: some, b: join(' ', some, some) };
  const anyPair = join('|', join('|', { op: 'bare', side: ANY }, { op: 'pair', output: side('0', '') }), one);
  return { op: '*', a: join('|', join('|', free, charged(dear)), join(' ', charged(anyPair), { op: '!' })) };
});

export const finiteStateBody: fc.Arbitrary<NaiveBody> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constant('ban' as const), x: target, contexts: contexts(0) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constant('require' as const), x: target, contexts: contexts(1) }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('match' as const), x: tree(2) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('weigh' as const), x: weighing }) },
);

const anyBody: fc.Arbitrary<NaiveBody> = fc.oneof(
  { weight: 7, arbitrary: finiteStateBody },
  {
    weight: 1,
    arbitrary: fc.record({
      kind: fc.constant('align' as const),
      x: atom,
      edge: fc.constantFrom('left' as const, 'right' as const),
      counting: fixedSide,
    }),
  },
);

export const anyComparison = fc.constantFrom(
  '',
  '',
  '',
  'at most 1',
  'at most 2',
  'left-to-right',
  'right-to-left',
);

export function constraint(body = anyBody, comparison = anyComparison): fc.Arbitrary<NaiveConstraint> {
  return fc.record({ body, on: fc.option(fixedSide, { nil: undefined, freq: 2 }), comparison });
}

/** Strata of terms of constraint indices, with some left out, some unranked and some pooled. */
export function ranking(comparisons: readonly string[]): fc.Arbitrary<number[][][]> {
  const { length } = comparisons;
  const order = fc.shuffledSubarray([...comparisons.keys()], { minLength: Math.max(length - 1, 0) });
  const signs = fc.array(fc.constantFrom('>>', '>>', ',', ',', '+'), {
    minLength: length,
    maxLength: length,
  });
  return fc.tuple(order, signs).map(([indices, joins]) => {
    const strata: number[][][] = [];
    indices.forEach((index, at) => {
      const stratum = strata.at(-1);
      const poolable = at > 0 && comparisons[index] === '' && comparisons[indices[at - 1]] === '';
      if (stratum && joins[at] === '+' && poolable) stratum[stratum.length - 1].push(index);
      else if (stratum && joins[at] === ',') stratum.push([index]);
      else strata.push([[index]]);
    });
    return strata;
  });
}

export function writeRank(strata: number[][][]): string {
  return strata
    .map((stratum) => stratum.map((term) => term.map((c) => `C${c}`).join(' + ')).join(', '))
    .join(' >> ');
}

export function word(minLength: number, maxLength: number, symbols = SEGMENTS): fc.Arbitrary<string[]> {
  return fc.array(fc.constantFrom(...symbols), { minLength, maxLength });
}
