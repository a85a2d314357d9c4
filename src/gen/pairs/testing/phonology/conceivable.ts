// The pairs that there could be, whether or not Gen makes them. They say which atoms keep to a tier.
import type { Pair } from '../naive';
import { segmentsOf, type Inventory } from './inventory';
import { product, type Morpheme } from './morphemes';

const optional = (label: string): string[][] => [[], [label]];

const PLACES = [
  [['Onset'], ['Nucleus'], ['Nucleus', 'Peak'], ['Coda']],
  [['Heavy'], ['Light']],
  [[], ['Footed'], ['Footed', 'Stressed']],
  optional('Initial'),
  optional('Final'),
];

function histories(lexicon: Map<string, Morpheme>): string[][][] {
  const roles = [['Root'], ['Affix', 'Prefix'], ['Affix', 'Suffix']];
  const owners = [[], ...[...lexicon].map(([name, { labels }]) => [name, ...labels])];
  const morphemes = product([roles, owners])
    .map((parts) => parts.flat())
    .filter((labels) => !labels.includes('Root') || !labels.includes('Affix'));
  return [morphemes, optional('First'), optional('Last'), optional('Accented')];
}

/** Only the labels that a text mentions are told apart. */
export function conceivable(text: string, inventory: Inventory, lexicon: Map<string, Morpheme>): Pair[] {
  const mentioned = new Set(text.match(/\w+/g));
  const combinations = (groups: string[][][]): string[][] => {
    const narrow = (group: string[][]): string[] => [
      ...new Set(group.map((labels) => labels.filter((label) => mentioned.has(label)).join(' '))),
    ];
    return product(groups.map(narrow)).map((parts) => parts.join(' ').split(' '));
  };
  const history = histories(lexicon);
  const made = [[], ['Swapped'], ['Split'], ['Fused']];
  const isPossible = (labels: string[]): boolean => !labels.includes('Fused') || !labels.includes('Peak');
  const [deleted, inserted] = [combinations(history), combinations(PLACES)];
  const kept = combinations([...history, ...PLACES, made]).filter(isPossible);
  const segments = segmentsOf(inventory);
  return [
    ...inventory.marks.flatMap((mark): Pair[] => [
      [mark, mark],
      ['', mark],
      [mark, ''],
    ]),
    ...product([inventory.marks, segments]).flatMap(([mark, one]): Pair[] => [
      [mark, one],
      [one, mark],
    ]),
    ...segments.flatMap((from) => [
      ...deleted.map((labels): Pair => [from, '', labels]),
      ...inserted.map((labels): Pair => ['', from, labels]),
      ...segments.flatMap((to) =>
        kept.map((labels): Pair => [from, to, from === to ? labels : [...labels, 'Changed']]),
      ),
    ]),
  ];
}
