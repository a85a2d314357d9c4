// Small random analyses with `gen score`, each as a text and in the terms of the naive enumerator.
import fc from 'fast-check';
import { inside, upTo, type NaiveConstraint, type NaiveGen, type Span } from './naive';
import type { NaiveInput } from './naive-gen';

export interface Trial {
  gen: NaiveGen;
  constraints: NaiveConstraint[];
  /** Pools of constraints by index, highest first. */
  ranking: number[][];
  input: NaiveInput;
  /** It ends in the input's statement, so `try` lines can be added. */
  text: string;
}

const SYSTEMS: Pick<NaiveGen, 'tiers' | 'spell' | 'exclusive'>[] = [
  { tiers: ['V'], spell: { a: ['V'] }, exclusive: [] },
  { tiers: ['V'], spell: { a: ['V'] }, exclusive: [['V']] },
  { tiers: ['C', 'V'], spell: { t: ['C'], a: ['V'] }, exclusive: [['C', 'V']] },
  { tiers: ['C', 'V'], spell: { t: ['C'], a: ['V'], w: ['V', 'C'] }, exclusive: [] },
  { tiers: ['H', 'V'], spell: { a: ['V'], á: ['V', 'H'] }, exclusive: [['V']] },
  { tiers: ['V', 'H'], spell: { á: ['V', 'H'] }, exclusive: [['V']] },
  { tiers: ['C', 'V', 'x'], spell: { t: ['C'], d: ['C', 'x'], a: ['V'] }, exclusive: [['C', 'V']] },
];

const gens = fc.constantFrom(...SYSTEMS).chain(({ tiers, ...system }) =>
  fc
    .record({
      bracketed: fc.shuffledSubarray(tiers, { maxLength: Math.min(2, tiers.length) }),
      whole: tiers.length > 2 ? fc.constant(['C', 'V']) : fc.subarray(tiers),
      insert: fc.boolean(),
      delete: fc.boolean(),
    })
    .map(({ bracketed, ...rest }): NaiveGen => {
      const brackets = bracketed.map((tier, at): [string, string, string] => [tier, '(<'[at], ')>'[at]]);
      return { ...system, tiers, brackets, ...rest };
    }),
);

function constraints({ tiers }: NaiveGen, reduplicates: boolean): fc.Arbitrary<NaiveConstraint> {
  const [twins, copies] = ['_', '__'].map((bars) => tiers.map((tier) => bars + tier));
  const halves = reduplicates ? ['RED', 'BASE'] : [];
  const pools = [tiers, twins, [...tiers, ...twins], [...tiers, ...twins, 'INS', 'DEL']];
  if (reduplicates) pools.push(copies, [...tiers, ...copies], [...tiers, ...copies, ...twins, 'RDEL', 'DEL']);
  return fc.constantFrom(...pools).chain((pool) => {
    const event = fc
      .tuple(fc.constantFrom(...pool, ...pool, ...halves), fc.constantFrom('x', 'x', 'x[', ']x'))
      .map(([name, shape]) => shape.replace('x', name));
    return fc.record({
      left: fc.array(event, { minLength: 1, maxLength: 3 }),
      right: fc.array(event, { maxLength: 2 }),
    });
  });
}

/** Random constraints alone nearly always leave an endless tie, so these often stand above them. */
function faithfulness({ tiers }: NaiveGen): fc.Arbitrary<NaiveConstraint[]> {
  const all = tiers.map((tier) => ({ left: [`${tier}[`], right: [`_${tier}[`] }));
  return fc.constantFrom([], [{ left: ['INS'], right: [] }], all, all);
}

/** Spells parts out, and says which stretches RED and BASE hold. */
function spelled({ spell, tiers }: NaiveGen, segments: string[], halves: Record<string, Span[]>): NaiveInput {
  const row = (tier: string): Span[] =>
    segments.flatMap((name, at): Span[] => (spell[name].includes(tier) ? [[at, at + 1]] : []));
  return {
    length: segments.length,
    rows: { ...Object.fromEntries(tiers.map((tier) => [`_${tier}`, row(tier)])), ...halves },
  };
}

function plainInputs(gen: NaiveGen): fc.Arbitrary<[string, NaiveInput]> {
  const forms = fc
    .array(fc.constantFrom(...Object.keys(gen.spell)), { maxLength: 3 })
    .map((segments): [string, NaiveInput] => [`"${segments.join('')}"`, spelled(gen, segments, {})]);
  const shapes: Span[][] = [
    [],
    [[0, 1]],
    [[1, 2]],
    [[0, 2]],
    [
      [0, 1],
      [1, 2],
    ],
    [
      [0, 1],
      [2, 3],
    ],
    [[1, 3]],
  ];
  const scores = fc
    .tuple(...gen.tiers.map(() => fc.constantFrom(...shapes)))
    .map((rows): [string, NaiveInput] => {
      const times = [...new Set(rows.flat(2))].sort();
      const symbolAt = (row: Span[], time: number): string =>
        inside(row, time)
          ? '+'
          : '-[]|'[+row.some(([from]) => from === time) + 2 * +row.some(([, to]) => to === time)];
      const lines = rows.map(
        (row, at) =>
          `\n  _${gen.tiers[at]} ${upTo(7)
            .map((half) => symbolAt(row, half / 2))
            .join('')}`,
      );
      const named = rows.map((row, at) => [
        `_${gen.tiers[at]}`,
        row.map((span) => span.map((time) => times.indexOf(time))),
      ]);
      return [
        `written${lines.join('')}`,
        { length: Math.max(0, times.length - 1), rows: Object.fromEntries(named) },
      ];
    });
  return fc.oneof(forms, scores);
}

function reduplicatedInputs(gen: NaiveGen): fc.Arbitrary<[string, NaiveInput]> {
  const segment = fc.constantFrom(...Object.keys(gen.spell));
  const sizes = fc.constantFrom([0, 1, 0], [0, 2, 0], [1, 1, 0], [0, 1, 1], [1, 1, 1]);
  return fc
    .tuple(sizes, segment, segment, segment, fc.boolean())
    .map(([[before, size, after], a, b, c, isPrefix]) => {
      const [start, base, end] = [[c].slice(0, before), [a, b].slice(0, size), [b].slice(0, after)];
      const halves = ['RED', `{${base.join('')}}`];
      const form = [...start, ...(isPrefix ? halves : halves.reverse()), ...end].join('-');
      const [first, second] = [0, 1].map((half): Span[] => [
        [before + half * size, before + (half + 1) * size],
      ]);
      const rows = isPrefix ? { RED: first, BASE: second } : { RED: second, BASE: first };
      return [form, spelled(gen, [...start, ...base, ...base, ...end], rows)];
    });
}

function write(
  { gen, constraints, ranking }: Omit<Trial, 'text'>,
  reduplicates: boolean,
  input: string,
): string {
  const lines = [
    `tiers ${gen.tiers.join(' ')}`,
    ...Object.entries(gen.spell).map(([name, tiers]) => `spell ${name} = ${tiers.join(' ')}`),
    ...gen.brackets.map((line) => `brackets ${line.join(' ')}`),
    ...gen.exclusive.map((group) => `exclusive ${group.join(' ')}`),
    ...gen.whole.map((tier) => `whole ${tier}`),
    ...(gen.insert ? ['insert'] : []),
    ...(gen.delete ? ['delete'] : []),
    ...(reduplicates ? ['reduplicate'] : []),
  ];
  const body = ({ left, right }: NaiveConstraint): string =>
    right.length > 0 ? `${left.join(' and ')} -> ${right.join(' or ')}` : left.join(' ⊥ ');
  return [
    ['gen score', ...lines].join('\n  '),
    ...constraints.map((constraint, index) => `constraint K${index} = ${body(constraint)}`),
    `rank ${ranking.map((pool) => pool.map((index) => `K${index}`).join(' + ')).join(' >> ')}`,
    `input ${input}`,
  ].join('\n');
}

export function trials(reduplicates: boolean): fc.Arbitrary<Trial> {
  return gens.chain((gen) =>
    fc
      .tuple(
        fc.array(constraints(gen, reduplicates), { minLength: 3, maxLength: 7 }),
        reduplicates ? reduplicatedInputs(gen) : plainInputs(gen),
        fc.nat(6),
        faithfulness(gen),
      )
      .map(([drawn, [written, input], pooled, highest]) => {
        const constraints = [...drawn, ...highest];
        const order = upTo(constraints.length).reverse();
        const ranking = order.flatMap((index, at) =>
          at === pooled + 1 ? [] : [at === pooled ? order.slice(at, at + 2) : [index]],
        );
        const trial = { gen, constraints, ranking, input };
        return { ...trial, text: write(trial, reduplicates, written) };
      }),
  );
}
