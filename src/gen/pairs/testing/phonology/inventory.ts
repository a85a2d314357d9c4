// What a symbol, class, label or bundle means.
import type { Side, Values } from '../naive';

export interface Inventory {
  /** Each segment's feature values. */
  table: Map<string, Values>;
  nodes: Map<string, string[]>;
  marks: string[];
}

export function segmentsOf({ table }: Inventory): string[] {
  return [...table.keys()];
}

export function isVowel({ table }: Inventory, symbol: string): boolean {
  return table.get(symbol)?.syl === '+';
}

type Test = (row: Values, values: Values, labels: readonly string[]) => boolean;

/** One entry of a bundle, such as `+voice`, `-αplace` or `-Root`. Labels begin with a capital. */
function entry(text: string, { table, nodes }: Inventory): { test: Test; variables?: Side['variables'] } {
  const [, sign, variable, name] = /^([+-]?)([αβγ]?)(.*)$/.exec(text) ?? [];
  const wanted = sign !== '-';
  if (/^[A-Z]/.test(name)) return { test: (_, __, labels) => labels.includes(name) === wanted };
  if (!variable) return { test: (row) => row[name] === sign };
  const node = nodes.get(name);
  if (!node) {
    const test: Test = (row, values) => row[name] !== '0' && (row[name] === values[variable]) === wanted;
    return { test, variables: { [variable]: ['+', '-'] } };
  }
  const valuesIn = (row: Values): string => node.map((feature) => row[feature]).join('');
  const range = [...new Set([...table.values()].map(valuesIn)), 'those of no segment'];
  return {
    test: (row, values) => (valuesIn(row) === values[variable + name]) === wanted,
    variables: { [variable + name]: range },
  };
}

function bundle(text: string, inventory: Inventory): Side {
  const written = text.replace(/[[\]]/g, '').split(' ');
  const entries = written.map((one) => entry(one, inventory));
  const known = new Map<string, string[]>();
  const members: Side['members'] = (values, labels) => {
    const key = [
      Object.entries(values),
      written.map((one) => labels.includes(one.replace(/^[+-]/, ''))),
    ].join();
    const fits = (row: Values): boolean => entries.every(({ test }) => test(row, values, labels));
    const found = known.get(key) ?? [...inventory.table].filter(([, row]) => fits(row)).map(([name]) => name);
    known.set(key, found);
    return found;
  };
  return {
    text,
    members,
    variables: Object.fromEntries(entries.flatMap(({ variables }) => Object.entries(variables ?? {}))),
    namesFused: written.includes('Fused') || written.includes('+Fused'),
  };
}

export function sideOf(text: string, inventory: Inventory): Side {
  const segments = segmentsOf(inventory);
  const classes: Record<string, string[]> = {
    '0': [''],
    Segment: segments,
    any: [...segments, ...inventory.marks],
    C: segments.filter((one) => inventory.table.get(one)?.syl === '-'),
    V: segments.filter((one) => isVowel(inventory, one)),
  };
  if (!(text in classes) && /^[A-Z[]/.test(text)) return bundle(text, inventory);
  const members = classes[text] ?? [text.replaceAll('"', '')];
  return { text, members: () => members };
}

export function union(sides: readonly Side[]): Side {
  return {
    text: sides.map(({ text }) => text).join(' '),
    members: (values, labels) => sides.flatMap((side) => side.members(values, labels)),
    namesFused: sides.some(({ namesFused }) => namesFused),
  };
}
