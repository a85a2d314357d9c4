// The lines under `gen` that say how a string of pairs may be made.
import { readFeature } from './bundles';
import { Unreadable } from './document';
import type { Inventory } from './inventory';
import * as mistake from './mistakes/bodies';
import { factsOf, NOTHING, type Pattern } from './pattern';
import type { Scope } from './scope';
import type { Line } from './statements';
import { onTier } from './tiers';
import { Tokens } from './tokens';

export const GEN_KEYWORDS = ['delete', 'insert', 'change', 'vary', 'map', 'shape'];

/** Any of `from` may become any of `to`. Either may be NOTHING. */
export interface Operation {
  from: ReadonlySet<number>;
  to: ReadonlySet<number>;
}

export interface Shape {
  pattern: Pattern;
  /** What it sees besides the pairs that it names; by default, the segments. */
  on?: ReadonlySet<number>;
  /** The line as written. */
  text: string;
}

export interface GenLines {
  operations: Operation[];
  /** Alternatives; if there are any, they replace the operations. */
  maps: Pattern[];
  shapes: Shape[];
}

/** @param others keywords that the kind of Gen reads itself; their lines are passed over */
export function readGenLines(scope: Scope, lines: readonly Line[], others: readonly string[] = []): GenLines {
  const { document } = scope;
  const gen: GenLines = { operations: [], maps: [], shapes: [] };
  const hasMap = lines.some((line) => line.keyword.text === 'map');
  for (const line of lines) {
    const { keyword } = line;
    if (others.includes(keyword.text)) continue;
    document.recover(() => {
      if (!GEN_KEYWORDS.includes(keyword.text)) {
        throw new Unreadable(mistake.unknownGenLine(keyword, [...GEN_KEYWORDS, ...others]));
      }
      if (keyword.text === 'vary') gen.operations = gen.operations.concat(readVary(scope, line));
      else readLine(scope, line, gen);
      if (hasMap && !['map', 'shape'].includes(keyword.text)) document.error(mistake.besideMap(keyword));
    });
  }
  return gen;
}

function readLine(scope: Scope, { keyword, rest, span }: Line, gen: GenLines): void {
  const tokens = new Tokens(scope.document, rest);
  const nothing = new Set([NOTHING]);
  if (keyword.text === 'delete') gen.operations.push({ from: scope.list(tokens), to: nothing });
  else if (keyword.text === 'insert') gen.operations.push({ from: nothing, to: scope.list(tokens) });
  else if (keyword.text === 'map') gen.maps.push(readWholePattern(scope, tokens, 'map'));
  else if (keyword.text === 'shape') {
    const pattern = readWholePattern(scope, tokens, 'shape');
    const on = tokens.accept('on') ? scope.list(tokens) : undefined;
    gen.shapes.push({ pattern: onTier(pattern, on, scope.inventory), on, text: scope.document.slice(span) });
  } else {
    const from = scope.list(tokens);
    tokens.expect('to', 'change t to d');
    gen.operations.push({ from, to: scope.list(tokens) });
  }
  tokens.finish();
}

/** Reads a pattern that a whole form must match, where `#` has no meaning. Only `weigh` may hold a `!`. */
export function readWholePattern(scope: Scope, tokens: Tokens, keyword: string): Pattern {
  const pattern = scope.pattern(tokens);
  const { edge, penalty } = factsOf(pattern);
  if (edge) scope.document.error(mistake.misplacedEdge(edge, keyword));
  if (penalty && keyword !== 'weigh') scope.document.error(mistake.misplacedPenalty(penalty));
  return pattern;
}

/** Segments that agree in all other features form a family, and within it any may become one that differs. */
function readVary({ document, inventory }: Scope, line: Line): Operation[] {
  const words = document.words(line.rest, /[^\s,[\]]+/g);
  if (words.length === 0) throw new Unreadable(mistake.nothingToVary(line.keyword));
  const free = words.flatMap((word) => readFeature(document, inventory, word) ?? []);
  const { features, names } = inventory;
  const fixed = features.names.filter((feature) => !free.includes(feature));
  const valuesOf = (segment: number, chosen: string[]): string =>
    chosen.map((feature) => features.value(names[segment], feature)).join('');
  const segments = [...inventory.segments].map((segment) => ({
    segment,
    family: valuesOf(segment, fixed),
    own: valuesOf(segment, free),
  }));
  const operations = segments.map(({ segment, family, own }) => {
    const to = new Set(segments.filter((s) => s.family === family && s.own !== own).map((s) => s.segment));
    document.expand(line.span, features.names.length + segments.length);
    return { from: new Set([segment]), to };
  });
  if (free.length === words.length && operations.every(({ to }) => to.size === 0)) {
    document.warn(mistake.idleVary(line.span, free, companions(inventory, free)));
  }
  return operations;
}

/** The other features that change with these between the two most similar segments, if there are few. */
function companions({ features, names, segments }: Inventory, free: readonly string[]): string[] {
  const sample = [...segments].slice(0, 100).map((segment) => names[segment]);
  const differences = sample.flatMap((a) =>
    sample.map((b) => features.names.filter((name) => features.value(a, name) !== features.value(b, name))),
  );
  const extras = differences
    .filter((differing) => differing.some((name) => free.includes(name)))
    .map((differing) => differing.filter((name) => !free.includes(name)));
  return extras.sort((a, b) => a.length - b.length).find(({ length }) => length <= 2) ?? [];
}
