// The language's definitions, followed to the letter on one candidate at a time. It shares no code with the engine.

/** `input:output`, with '' for nothing. An input of null is matched by its output alone. */
export type Pair = readonly [input: string | null, output: string];
type Item = Pair | '#';

/** A named set of symbols, which may depend on α. */
export interface Side {
  text: string;
  members(alpha: boolean): readonly string[];
}

export type Tree =
  | { op: 'bare'; side: Side; tier?: readonly string[] }
  | { op: 'pair'; input?: Side; output?: Side; tier?: readonly string[] }
  | { op: '#' | '!' | '0' }
  | { op: ' ' | '|' | '&' | '-'; a: Tree; b: Tree }
  | { op: '*' | '+' | '?' | '~' | '{1,2}'; a: Tree };

export type NaiveBody =
  | { kind: 'ban' | 'require'; x: Tree; contexts: [Tree, Tree][] }
  | { kind: 'match' | 'weigh'; x: Tree }
  | { kind: 'align'; x: Tree; edge: 'left' | 'right'; counting: Side };

export interface NaiveConstraint {
  body: NaiveBody;
  on?: Side;
  /** '', 'at most K', 'left-to-right' or 'right-to-left'. */
  comparison: string;
}

export function writeTree(tree: Tree): string {
  if (tree.op === 'bare') return tree.side.text;
  if (tree.op === 'pair') return `(${tree.input?.text ?? ''}:${tree.output?.text ?? ''})`;
  if ('b' in tree) return `(${writeTree(tree.a)} ${tree.op} ${writeTree(tree.b)})`;
  if ('a' in tree) return tree.op === '~' ? `(~${writeTree(tree.a)})` : `(${writeTree(tree.a)}${tree.op})`;
  return tree.op;
}

export function writeConstraint({ body, on, comparison }: NaiveConstraint): string {
  const parts = [body.kind, writeTree(body.x)];
  if ('contexts' in body && body.contexts.length > 0) {
    parts.push('/', body.contexts.map((sides) => sides.map(writeTree).join(' _ ')).join(', '));
  }
  if (body.kind === 'align') parts.push(body.edge, 'counting', body.counting.text);
  return [...parts, on ? `on ${on.text}` : '', comparison].join(' ');
}

function atomMatches(atom: Tree, [input, output]: Pair, alpha: boolean): boolean {
  const fits = (side: Side | undefined, symbol: string | null): boolean =>
    !side || (symbol !== null && side.members(alpha).includes(symbol));
  if ('tier' in atom && !atom.tier?.includes(output || (input ?? ''))) return false;
  if (atom.op === 'bare') return fits(atom.side, output);
  return atom.op === 'pair' && fits(atom.input, input) && fits(atom.output, output);
}

/** Whether some atom of the tree can match the pair. */
export function names(tree: Tree, pair: Pair): boolean {
  if ('a' in tree) return names(tree.a, pair) || ('b' in tree && names(tree.b, pair));
  return atomMatches(tree, pair, true) || atomMatches(tree, pair, false);
}

export function matches(tree: Tree, items: readonly Item[], alpha: boolean): boolean {
  const splits = (a: Tree, b: Tree, from = 0): boolean => {
    for (let at = from; at <= items.length; at++) {
      if (matches(a, items.slice(0, at), alpha) && matches(b, items.slice(at), alpha)) return true;
    }
    return false;
  };
  switch (tree.op) {
    case 'bare':
    case 'pair':
      return items.length === 1 && items[0] !== '#' && atomMatches(tree, items[0], alpha);
    case '#':
      return items.length === 1 && items[0] === '#';
    case '0':
    case '!':
      return items.length === 0;
    case ' ':
      return splits(tree.a, tree.b);
    case '|':
      return matches(tree.a, items, alpha) || matches(tree.b, items, alpha);
    case '&':
    case '-':
      return matches(tree.a, items, alpha) && matches(tree.b, items, alpha) === (tree.op === '&');
    case '~':
      return !items.includes('#') && !matches(tree.a, items, alpha);
    case '?':
      return items.length === 0 || matches(tree.a, items, alpha);
    case '*':
      return items.length === 0 || splits(tree.a, tree, 1);
    case '+':
      return splits(tree.a, { op: '*', a: tree.a });
    case '{1,2}':
      return splits(tree.a, { op: '?', a: tree.a });
  }
}

/** Under `on`, an atom that matches some pair on the tier keeps to the tier. */
export function narrowed(tree: Tree, tier: readonly string[], symbols: readonly string[]): Tree {
  const isAtom = (one: Tree): boolean =>
    one.op === '&' || one.op === '-'
      ? isAtom(one.a) && isAtom(one.b)
      : one.op === 'bare' || one.op === 'pair';
  const eachPart = (one: Tree, change: (part: Tree) => Tree): Tree =>
    'a' in one ? { ...one, a: change(one.a), ...('b' in one && { b: change(one.b) }) } : one;
  if (!isAtom(tree)) return eachPart(tree, (part) => narrowed(part, tier, symbols));
  const pairs = tier.flatMap((on): Pair[] => [[on, ''], ...['', ...symbols].map((from): Pair => [from, on])]);
  const confine = (one: Tree): Tree =>
    one.op === 'bare' || one.op === 'pair' ? { ...one, tier } : eachPart(one, confine);
  return pairs.some((pair) => matches(tree, [pair], true) || matches(tree, [pair], false))
    ? confine(tree)
    : tree;
}

/** The indices of the pairs that these trees see. */
function seen(trees: readonly Tree[], pairs: readonly Pair[], on: readonly string[]): number[] {
  return [...pairs.keys()].filter(
    (at) => on.includes(pairs[at][1]) || trees.some((tree) => names(tree, pairs[at])),
  );
}

export function matchesWhole(tree: Tree, pairs: readonly Pair[], on: readonly string[]): boolean {
  const items = seen([tree], pairs, on).map((at) => pairs[at]);
  return matches(tree, items, true) || matches(tree, items, false);
}

/** Every way through a tree from `from`: where it stops, and how many items stand before each `!` passed. */
function* ways(
  tree: Tree,
  items: readonly Item[],
  from: number,
  alpha: boolean,
): Generator<[number, number[]]> {
  const then = function* (a: Tree, b: Tree, mustMove: boolean): Generator<[number, number[]]> {
    for (const [middle, first] of ways(a, items, from, alpha)) {
      if (mustMove && middle === from) continue;
      for (const [to, second] of ways(b, items, middle, alpha)) yield [to, [...first, ...second]];
    }
  };
  if (tree.op === '!') yield [from, [from]];
  else if (tree.op === ' ') yield* then(tree.a, tree.b, false);
  else if (tree.op === '|') yield* [...ways(tree.a, items, from, alpha), ...ways(tree.b, items, from, alpha)];
  else if (tree.op === '*') yield* [[from, []] as [number, number[]], ...then(tree.a, tree, true)];
  else
    for (let to = from; to <= items.length; to++)
      if (matches(tree, items.slice(from, to), alpha)) yield [to, []];
}

/** The locations of a candidate's violations: one list, or for `weigh` one for each way through. */
export function violations(
  { body: written, on }: NaiveConstraint,
  pairs: readonly Pair[],
  segments: readonly string[],
  locations = pairs.map((_, at) => pairs.slice(0, at + 1).filter(([input]) => input).length),
): number[][] {
  const last = locations.at(-1) ?? 0;
  const shown = on?.members(true) ?? segments;
  const narrow = (tree: Tree): Tree => (on ? narrowed(tree, shown, [...segments, '.']) : tree);
  const body = { ...written, x: narrow(written.x) };
  if (body.kind === 'match') return [matchesWhole(body.x, pairs, shown) ? [] : [last]];
  if (body.kind === 'align') {
    const between = (at: number): Pair[] => (body.edge === 'left' ? pairs.slice(0, at) : pairs.slice(at + 1));
    const counted = (at: number): Pair[] =>
      between(at).filter((pair) => body.counting.members(true).includes(pair[1]));
    return [pairs.flatMap((pair, at) => (names(body.x, pair) ? counted(at).map(() => locations[at]) : []))];
  }
  const contexts = 'contexts' in body ? body.contexts.map((sides) => sides.map(narrow)) : [];
  const indices = seen([body.x, ...contexts.flat()], pairs, shown);
  const inner = indices.map((at) => pairs[at]);
  const places = [0, ...indices.map((at) => locations[at]), last];
  if (body.kind === 'weigh') {
    const all = [true, false].flatMap((alpha) => [...ways(body.x, inner, 0, alpha)]);
    return all
      .filter(([to]) => to === inner.length)
      .map(([, passed]) => passed.map((before) => places[before]));
  }
  const items: Item[] = ['#', ...inner, '#'];
  const cuts = [...items.keys(), items.length];
  const isViolated = (end: number): boolean => {
    const found = [true, false].flatMap((alpha) =>
      cuts
        .filter((from) => from < end && matches(body.x, items.slice(from, end), alpha))
        .map((from) => ({ alpha, from })),
    );
    const inContext = found.some(({ alpha, from }) =>
      contexts.some(
        ([left, right]) =>
          cuts.some((start) => start <= from && matches(left, items.slice(start, from), alpha)) &&
          cuts.some((stop) => stop >= end && matches(right, items.slice(end, stop), alpha)),
      ),
    );
    if (contexts.length === 0) return found.length > 0;
    return body.kind === 'ban' ? inContext : found.length > 0 && !inContext;
  };
  return [places.filter((_, at) => isViolated(at + 1))];
}
