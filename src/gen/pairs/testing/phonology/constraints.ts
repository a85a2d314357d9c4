// Reads a constraint's body, and finds its violations in one candidate.
import {
  has,
  locationsOf,
  violations,
  type NaiveBody,
  type NaiveConstraint,
  type Pair,
  type Tree,
} from '../naive';
import { conceivable } from './conceivable';
import { segmentsOf, sideOf, type Inventory } from './inventory';
import type { Morpheme } from './morphemes';
import { readList, readPattern } from './patterns';
import { STANDARD } from './standard';

export interface Definitions {
  inventory: Inventory;
  lexicon: Map<string, Morpheme>;
  bodies: Map<string, string>;
}

export type Domain = '' | 'BR' | 'RED' | 'BASE';

export type Constraint =
  | (NaiveConstraint & { domain: Domain })
  | { priority: true; comparison: string }
  | { conjuncts: NaiveConstraint[]; per: string; comparison: string };

const CLAUSE = / (?=on |in |at most |left-to-right|right-to-left)/;

/** A body and its clauses, with a constraint's name written out. */
function expanded(text: string, bodies: Definitions['bodies']): string[] {
  const [head, ...clauses] = text.split(CLAUSE);
  const named = bodies.get(head) || STANDARD[head];
  return [...(named ? expanded(named, bodies) : [head]), ...clauses];
}

function readBody(text: string, inventory: Inventory): NaiveBody {
  const pattern = (part: string): Tree => readPattern(part, inventory);
  const [, kind, rest] = /^(\S+) (.*)$/.exec(text) ?? [];
  if (kind === 'match' || kind === 'weigh') return { kind, x: pattern(rest) };
  if (kind === 'ban' || kind === 'require') {
    const [x, around] = rest.split(' / ');
    const contexts = (around?.split(', ') ?? []).map((one) => one.split('_').map(pattern));
    return { kind, x: pattern(x), contexts: contexts.map(([left, right]) => [left, right]) };
  }
  const [x, edge, counting] = rest.split(/ (left|right) counting /);
  return {
    kind: 'align',
    x: pattern(x),
    edge: edge === 'left' ? edge : 'right',
    counting: readList(counting, inventory),
  };
}

export function readConstraint(text: string, definitions: Definitions): Constraint {
  const { inventory, lexicon, bodies } = definitions;
  const [head, ...clauses] = expanded(text, bodies);
  const comparison = clauses.findLast((clause) => !/^[io]n /.test(clause)) ?? '';
  if (head === 'priority') return { priority: true, comparison };
  const [, first, second, per = 'segment'] = /^(\S+) & (\S+)(?: per (\w+))?$/.exec(head) ?? [];
  if (first) {
    const conjuncts = [...new Set([first, second])].map((name) => readConstraint(name, definitions));
    return { conjuncts: conjuncts.filter((one) => 'body' in one), per, comparison };
  }
  const on = clauses.findLast((clause) => clause.startsWith('on '))?.slice(3);
  const within = clauses.filter((clause) => clause.startsWith('in ')).map((clause) => clause.slice(3));
  const domain = (['BR', 'RED', 'BASE'] as const).find((one) => within.includes(one)) ?? '';
  const holding = within.find((one) => one !== 'input' && one !== domain);
  return {
    body: readBody(head, inventory),
    comparison,
    domain,
    inInput: within.includes('input'),
    ...(holding && { holding: sideOf(holding, inventory) }),
    ...(on && { on: readList(on, inventory), conceivable: conceivable(`${head} ${on}`, inventory, lexicon) }),
  };
}

function domainOf(pairs: readonly Pair[], at: number, per: string): string | number | undefined {
  if (per === 'segment') return at;
  if (per === 'syllable') return pairs.slice(0, at).filter(([, output]) => output === '.').length;
  return per === 'word' ? 0 : pairs[at][2]?.find((label) => label.startsWith('part '));
}

/** The pairs at which a domain comes to hold both violations. One conjunct is a constraint joined with itself. */
function completions(
  conjuncts: NaiveConstraint[],
  per: string,
  pairs: readonly Pair[],
  segments: string[],
): number[] {
  const indices = [...pairs.keys()];
  const [first, second] = conjuncts.map((one) => violations(one, pairs, segments, indices)[0]);
  const domains = new Set(first.map((at) => domainOf(pairs, at, per)));
  domains.delete(undefined);
  return [...domains].flatMap((domain) => {
    const inside = (list: number[]): number[] => list.filter((at) => domainOf(pairs, at, per) === domain);
    if (!second) return inside(first).slice(1, 2);
    return inside(second)
      .slice(0, 1)
      .map((at) => Math.max(at, inside(first)[0]));
  });
}

/** The locations of the violations, on each way through the constraint. */
export function violationsOf(
  constraint: Constraint,
  pairs: readonly Pair[],
  passedOver: readonly number[],
  inventory: Inventory,
): number[][] {
  const [segments, locations] = [segmentsOf(inventory), locationsOf(pairs)];
  if ('body' in constraint) return violations(constraint, pairs, segments, locations);
  if ('conjuncts' in constraint)
    return [completions(constraint.conjuncts, constraint.per, pairs, segments).map((at) => locations[at])];
  const start = (part: number): number =>
    locations[pairs.findIndex((pair) => has(pair, `part ${part}`) && has(pair, 'First'))] ?? 0;
  return [passedOver.flatMap((count, part) => Array.from({ length: count }, () => start(part)))];
}
