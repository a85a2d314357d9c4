// The strings that an input stands for: one for each choice of allomorphs, and of places for what moves.
import { isVowel, type Inventory } from './inventory';

export interface Morpheme {
  forms: string[];
  labels: string[];
  movable: boolean;
}

/** A symbol of the input. Beside its labels it has `part N`, which says whose it is. */
export interface Unit {
  symbol: string;
  labels: string[];
}

export interface Variant {
  units: Unit[];
  /** For each part, how many allomorphs are listed before the one taken. */
  passedOver: number[];
}

export function product<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((all, list) => all.flatMap((some) => list.map((one) => [...some, one])), [[]]);
}

function partsOf(input: string, lexicon: Map<string, Morpheme>): Morpheme[] {
  const written = input.split(/[+-]/);
  const parts = written.map((text): Morpheme => {
    const name = text.replace('√', '');
    const listed = lexicon.get(name);
    const labels = [...(listed ? [name, ...listed.labels] : []), ...(text === name ? [] : ['Root'])];
    return { forms: listed?.forms ?? [name], labels, movable: listed?.movable ?? false };
  });
  const isRoot = ({ labels }: Morpheme): boolean => labels.includes('Root');
  const firstForm = written.findIndex((text) => !lexicon.has(text));
  if (!parts.some(isRoot)) parts[Math.max(firstForm, 0)].labels.push('Root');
  const firstRoot = parts.findIndex(isRoot);
  return parts.map((part, at) =>
    isRoot(part)
      ? part
      : { ...part, labels: [...part.labels, 'Affix', at < firstRoot ? 'Prefix' : 'Suffix'] },
  );
}

/** @param ignored the marks that Gen inserts for itself */
export function unitsOf(
  form: string,
  labels: string[],
  inventory: Inventory,
  ignored: readonly string[],
): Unit[] {
  const symbols = [...form];
  const places = [...symbols.keys()].filter((at) => inventory.table.has(symbols[at]));
  const vowels = places.filter((at) => isVowel(inventory, symbols[at]));
  const accented = [...symbols.keys()]
    .filter((at) => 'ˈˌ'.includes(symbols[at]))
    .map((mark) => (vowels.length > 0 ? vowels : places).find((at) => at > mark));
  const own = (at: number): string[] => [
    ...labels,
    ...(at === places[0] ? ['First'] : []),
    ...(at === places.at(-1) ? ['Last'] : []),
    ...(accented.includes(at) ? ['Accented'] : []),
  ];
  return symbols
    .map((symbol, at) => ({ symbol, labels: places.includes(at) ? own(at) : [] }))
    .filter(({ symbol }) => !ignored.includes(symbol));
}

function placings(fixed: Unit[], moving: Unit[][]): Unit[][] {
  const gaps = [...fixed.keys(), fixed.length];
  return product(moving.map(() => gaps)).map((landings) =>
    gaps.flatMap((gap) => [
      ...moving.filter((_, at) => landings[at] === gap).flat(),
      ...fixed.slice(gap, gap + 1),
    ]),
  );
}

export function variants(
  input: string,
  lexicon: Map<string, Morpheme>,
  inventory: Inventory,
  ignored: readonly string[],
): Variant[] {
  const parts = partsOf(input, lexicon);
  return product(parts.map(({ forms }) => [...forms.keys()])).flatMap((passedOver) => {
    const spelled = parts.map(({ forms, labels }, at) =>
      unitsOf(forms[passedOver[at]], [...labels, `part ${at}`], inventory, ignored),
    );
    const fixed = spelled.filter((_, at) => !parts[at].movable).flat();
    const moving = spelled.filter((_, at) => parts[at].movable);
    return placings(fixed, moving).map((units) => ({ units, passedOver }));
  });
}
