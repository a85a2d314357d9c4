// The language's definitions, followed to the letter on one candidate at a time. It shares no code with the engine.

/** `input:output`, with '' for nothing. An input of null is matched by its output alone. */
export type Pair = readonly [input: string | null, output: string, labels?: readonly string[]];
type Item = Pair | '#';

/** A value for each variable. */
export type Values = Readonly<Record<string, string>>;

/** A named set of symbols, which may depend on variables and on the labels of the pair. */
export interface Side {
  text: string;
  members(values: Values, labels: readonly string[]): readonly string[];
  /** The values that each of its variables can take. */
  variables?: Record<string, readonly string[]>;
  namesFused?: boolean;
}

type Tier = (pair: Pair) => boolean;

export type Tree =
  | { op: 'bare'; side: Side; tier?: Tier }
  | { op: 'pair'; input?: Side; output?: Side; tier?: Tier }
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
  /** `in Root` and the like. */
  holding?: Side;
  inInput?: boolean;
  /** The pairs that there could be, if some have labels. */
  conceivable?: readonly Pair[];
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

function atomsOf(tree: Tree): Tree[] {
  return 'a' in tree ? [...atomsOf(tree.a), ...('b' in tree ? atomsOf(tree.b) : [])] : [tree];
}

export function sidesOf(tree: Tree): Side[] {
  return atomsOf(tree)
    .flatMap((atom) =>
      atom.op === 'bare' ? [atom.side] : atom.op === 'pair' ? [atom.input, atom.output] : [],
    )
    .filter((side) => side !== undefined);
}

/** Every choice of values for the variables of these trees. */
function choices(trees: readonly Tree[]): Values[] {
  const variables = new Map(trees.flatMap(sidesOf).flatMap((side) => Object.entries(side.variables ?? {})));
  return [...variables].reduce<Values[]>(
    (all, [name, range]) => all.flatMap((values) => range.map((value) => ({ ...values, [name]: value }))),
    [{}],
  );
}

export function has(pair: Pair, label: string): boolean {
  return pair[2]?.includes(label) ?? false;
}

function holds(side: Side, symbol: string | null, pair: Pair, values: Values = {}): boolean {
  return symbol !== null && side.members(values, pair[2] ?? []).includes(symbol);
}

/** The output of a fused pair is not spelled again. */
function spells(side: Side, pair: Pair, values: Values = {}): boolean {
  return (side.namesFused || !has(pair, 'Fused')) && holds(side, pair[1], pair, values);
}

function atomMatches(atom: Tree, pair: Pair, values: Values): boolean {
  if ('tier' in atom && !atom.tier?.(pair)) return false;
  if (atom.op === 'bare') return spells(atom.side, pair, values);
  if (atom.op !== 'pair') return false;
  const { input, output } = atom;
  if (!input) return !output || spells(output, pair, values);
  return holds(input, pair[0], pair, values) && (!output || holds(output, pair[1], pair, values));
}

/** Tells whether some atom of the trees can match a pair. */
function naming(trees: readonly Tree[]): (pair: Pair) => boolean {
  const ways = trees.flatMap(atomsOf).flatMap((atom) => choices([atom]).map((values) => ({ atom, values })));
  return (pair) => ways.some(({ atom, values }) => atomMatches(atom, pair, values));
}

export function names(tree: Tree, pair: Pair): boolean {
  return naming([tree])(pair);
}

/** The places where a match that starts at `from` can end. */
function ends(tree: Tree, items: readonly Item[], from: number, values: Values): number[] {
  const of = (part: Tree, start = from): number[] => ends(part, items, start, values);
  const repeated = (part: Tree, starts: number[]): number[] => {
    const reached = new Set(starts);
    for (const start of reached) for (const end of of(part, start)) reached.add(end);
    return [...reached];
  };
  const item = items.at(from);
  switch (tree.op) {
    case 'bare':
    case 'pair':
      return item && item !== '#' && atomMatches(tree, item, values) ? [from + 1] : [];
    case '#':
      return item === '#' ? [from + 1] : [];
    case '0':
    case '!':
      return [from];
    case ' ':
      return [...new Set(of(tree.a))].flatMap((middle) => of(tree.b, middle));
    case '|':
      return [...of(tree.a), ...of(tree.b)];
    case '&':
    case '-':
      return of(tree.a).filter((end) => of(tree.b).includes(end) === (tree.op === '&'));
    case '~':
      return [...items.keys(), items.length].filter(
        (end) => end >= from && !items.slice(from, end).includes('#') && !of(tree.a).includes(end),
      );
    case '?':
      return [from, ...of(tree.a)];
    case '*':
      return repeated(tree.a, [from]);
    case '+':
      return repeated(tree.a, of(tree.a));
    case '{1,2}':
      return of(tree.a).flatMap((middle) => [middle, ...of(tree.a, middle)]);
  }
}

/** Whether the tree matches just these items, for some values of its variables. */
export function matches(tree: Tree, items: readonly Item[]): boolean {
  return choices([tree]).some((values) => ends(tree, items, 0, values).includes(items.length));
}

function eachPart(tree: Tree, change: (part: Tree) => Tree): Tree {
  return 'a' in tree ? { ...tree, a: change(tree.a), ...('b' in tree && { b: change(tree.b) }) } : tree;
}

function isAtom(tree: Tree): boolean {
  if (tree.op === '&' || tree.op === '-') return isAtom(tree.a) && isAtom(tree.b);
  return tree.op === 'bare' || tree.op === 'pair';
}

/** Under `on`, an atom that matches some pair on the tier keeps to the tier. */
function narrowed(tree: Tree, tier: Tier, conceivable: readonly Pair[]): Tree {
  if (!isAtom(tree)) return eachPart(tree, (part) => narrowed(part, tier, conceivable));
  const confine = (one: Tree): Tree =>
    one.op === 'bare' || one.op === 'pair' ? { ...one, tier } : eachPart(one, confine);
  return conceivable.some((pair) => tier(pair) && matches(tree, [pair])) ? confine(tree) : tree;
}

/** In a context that is read on the input, a bare X is `X:`. */
function onInputSide(tree: Tree): Tree {
  return tree.op === 'bare' ? { op: 'pair', input: tree.side } : eachPart(tree, onInputSide);
}

interface View {
  trees: Tree[];
  sees(pair: Pair): boolean;
}

/** Some trees as they are read together, and the pairs that they see. */
function viewOf(
  written: readonly Tree[],
  { on, conceivable }: Pick<NaiveConstraint, 'on' | 'conceivable'>,
  segments: readonly string[],
  isInput = false,
): View {
  const list = on ?? { text: 'Segment', members: () => segments };
  const symbols = ['', ...segments, '.'];
  const pairs = conceivable ?? symbols.flatMap((from) => symbols.map((to): Pair => [from, to]));
  const isRead = (pair: Pair): boolean => Boolean(pair[0]) && !has(pair, 'Split');
  const tier: Tier = (pair) => holds(list, isInput ? pair[0] : pair[1] || pair[0], pair);
  const sided = isInput ? written.map(onInputSide) : [...written];
  const trees = on ? sided.map((tree) => narrowed(tree, tier, pairs)) : sided;
  const isNamed = naming(trees);
  const sees = (pair: Pair): boolean =>
    isInput ? isRead(pair) && (tier(pair) || isNamed(pair)) : spells(list, pair) || isNamed(pair);
  return { trees, sees };
}

export function matchesWhole(tree: Tree, pairs: readonly Pair[], segments: readonly string[]): boolean {
  return matches(tree, pairs.filter(viewOf([tree], {}, segments).sees));
}

/** Every way through a tree from `from`: where it stops, and how many items stand before each `!` passed. */
function* ways(
  tree: Tree,
  items: readonly Item[],
  from: number,
  values: Values,
): Generator<[number, number[]]> {
  const then = function* (a: Tree, b: Tree, mustMove: boolean): Generator<[number, number[]]> {
    for (const [middle, first] of ways(a, items, from, values)) {
      if (mustMove && middle === from) continue;
      for (const [to, second] of ways(b, items, middle, values)) yield [to, [...first, ...second]];
    }
  };
  if (tree.op === '!') yield [from, [from]];
  else if (tree.op === ' ') yield* then(tree.a, tree.b, false);
  else if (tree.op === '|')
    yield* [...ways(tree.a, items, from, values), ...ways(tree.b, items, from, values)];
  else if (tree.op === '*') yield* [[from, []] as [number, number[]], ...then(tree.a, tree, true)];
  else for (const to of new Set(ends(tree, items, from, values))) yield [to, []];
}

interface Reading {
  x: Tree;
  contexts: Tree[][];
  target: View;
  around: View;
  choices: Values[];
}

const readings = new WeakMap<NaiveConstraint, Reading>();

function readingOf(constraint: NaiveConstraint, segments: readonly string[]): Reading {
  const { body, inInput } = constraint;
  const written = 'contexts' in body ? body.contexts : [];
  const target = viewOf([body.x, ...(inInput ? [] : written.flat())], constraint, segments);
  const around = inInput ? viewOf(written.flat(), constraint, segments, true) : target;
  const sides = inInput ? around.trees : target.trees.slice(1);
  const contexts = written.map((_, at) => sides.slice(2 * at, 2 * at + 2));
  return { x: target.trees[0], contexts, target, around, choices: choices([body.x, ...written.flat()]) };
}

/** The items, edges among them, at which a `ban` or `require` is violated. */
function offences({ body, holding }: NaiveConstraint, reading: Reading, all: readonly Item[]): number[] {
  const seenBy =
    ({ sees }: View) =>
    (item: Item) =>
      item === '#' || sees(item);
  const indices = [...all.keys()].filter((at) => seenBy(reading.target)(all[at]));
  const items = indices.map((at) => all[at]);
  const isLabelled = (item: Item): boolean =>
    !holding || (item !== '#' && holds(holding, item[1] || item[0], item));
  const [found, inContext] = [new Set<number>(), new Set<number>()];
  for (const values of reading.choices) {
    for (const from of items.keys()) {
      for (const end of ends(reading.x, items, from, values)) {
        if (!items.slice(from, end).some(isLabelled)) continue;
        const last = indices[end - 1];
        const stands = ([left, right]: Tree[]): boolean => {
          const before = all.slice(0, indices[from]).filter(seenBy(reading.around));
          const after = all.slice(last + 1).filter(seenBy(reading.around));
          const reaches = (start: number): boolean =>
            ends(left, before, start, values).includes(before.length);
          return ends(right, after, 0, values).length > 0 && [...before.keys(), before.length].some(reaches);
        };
        found.add(last);
        if (reading.contexts.some(stands)) inContext.add(last);
      }
    }
  }
  const isViolated = (at: number): boolean =>
    reading.contexts.length === 0 || inContext.has(at) === (body.kind === 'ban');
  return indices.filter((at) => found.has(at) && isViolated(at));
}

/** For each pair, how much of the input has been read. */
export function locationsOf(pairs: readonly Pair[]): number[] {
  let read = 0;
  return pairs.map((pair) => (pair[0] && !has(pair, 'Split') ? ++read : read));
}

/** The locations of a candidate's violations: one list, or for `weigh` one for each way through. */
export function violations(
  constraint: NaiveConstraint,
  pairs: readonly Pair[],
  segments: readonly string[],
  locations = locationsOf(pairs),
): number[][] {
  const { body } = constraint;
  const reading = readings.get(constraint) ?? readingOf(constraint, segments);
  readings.set(constraint, reading);
  const { x, target } = reading;
  const last = locations.at(-1) ?? 0;
  if (body.kind === 'match') return [matches(x, pairs.filter(target.sees)) ? [] : [last]];
  if (body.kind === 'align') {
    const between = (at: number): Pair[] => (body.edge === 'left' ? pairs.slice(0, at) : pairs.slice(at + 1));
    const counted = (at: number): Pair[] =>
      between(at).filter((pair) => !has(pair, 'Fused') && holds(body.counting, pair[1], pair));
    return [pairs.flatMap((pair, at) => (matches(x, [pair]) ? counted(at).map(() => locations[at]) : []))];
  }
  if (body.kind === 'weigh') {
    const inner = pairs.filter(target.sees);
    const places = [0, ...locations.filter((_, at) => at < pairs.length && target.sees(pairs[at]))];
    return reading.choices
      .flatMap((values) => [...ways(x, inner, 0, values)])
      .filter(([to]) => to === inner.length)
      .map(([, passed]) => passed.map((before) => places[before]));
  }
  const places = [0, ...locations, last];
  return [offences(constraint, reading, ['#', ...pairs, '#']).map((at) => places[at])];
}
