// The lines under `gen` that say how a string of pairs may be made.
import { readWholePattern } from './bodies';
import { Unreadable, type Word } from './document';
import * as mistake from './mistakes/bodies';
import { misspelled } from './mistakes/naming';
import { markInOperation } from './mistakes/phonology';
import { nearest } from './mistakes/suggest';
import { GEN_KEYWORDS } from './outline';
import { labelsIn, NOTHING, type Pattern } from './pattern';
import { PROSODY_KEYWORDS } from './prosody';
import type { Scope } from './scope';
import { withOutputIn } from './sides';
import type { Line } from './statements';
import type { Span } from './text';
import { onTier } from './tiers';
import { Tokens } from './tokens';
import { readVary, type Operation } from './vary';

export interface Shape {
  pattern: Pattern;
  /** What it sees besides the pairs that it names; by default, the segments. */
  on?: Pattern;
  /** The line as written. */
  text: string;
}

export interface GenLines {
  operations: Operation[];
  /** Each joins a segment of `from` and its neighbour in `to`. */
  swaps: Operation[];
  fusions: Operation[];
  splits: Set<number>;
  /** Alternatives; if there are any, they replace the operations. */
  maps: Pattern[];
  shapes: Shape[];
}

export function labelsOfShapes(shapes: readonly Shape[]): string[] {
  return labelsIn(shapes.flatMap(({ pattern, on }) => (on ? [pattern, on] : pattern)));
}

export function noGenLines(): GenLines {
  return { operations: [], swaps: [], fusions: [], splits: new Set(), maps: [], shapes: [] };
}

/** @param others keywords that the kind of Gen reads itself; their lines are passed over */
export function readGenLines(scope: Scope, lines: readonly Line[], others: readonly string[] = []): GenLines {
  const { document } = scope;
  const gen = noGenLines();
  const hasMap = lines.some((line) => line.keyword.text === 'map');
  for (const line of lines) {
    const { keyword } = line;
    if (others.includes(keyword.text) || PROSODY_KEYWORDS.includes(keyword.text)) continue;
    document.recover(() => {
      if (!GEN_KEYWORDS.includes(keyword.text)) {
        throw new Unreadable(mistake.unknownGenLine(keyword, [...GEN_KEYWORDS, ...others]));
      }
      if (keyword.text === 'vary')
        gen.operations = gen.operations.concat(readVary(document, scope.inventory, line));
      else readLine(scope, line, gen);
      if (hasMap && !['map', 'shape'].includes(keyword.text)) document.error(mistake.besideMap(keyword));
    });
  }
  return gen;
}

function readLine(scope: Scope, { keyword, rest, span }: Line, gen: GenLines): void {
  const tokens = new Tokens(scope.document, rest);
  const nothing = new Set([NOTHING]);
  const segments = (until?: string): Set<number> => readSegments(scope, tokens, keyword, until);
  if (keyword.text === 'delete') gen.operations.push({ from: scope.list(tokens), to: nothing });
  else if (keyword.text === 'insert') gen.operations.push({ from: nothing, to: scope.list(tokens), span });
  else if (keyword.text === 'map') gen.maps.push(readWholePattern(scope, tokens, 'map'));
  else if (keyword.text === 'shape') gen.shapes.push(readShape(scope, tokens, span));
  else if (keyword.text === 'split') for (const segment of segments()) gen.splits.add(segment);
  else if (keyword.text === 'change') {
    const from = scope.list(tokens);
    tokens.expect('to', 'change t to d');
    gen.operations.push({ from, to: scope.list(tokens), span });
  } else {
    const words = scope.document.words(rest);
    const slip =
      words.every(({ text }) => text !== 'with') &&
      words.slice(1, -1).find(({ text }) => nearest(text, ['with']));
    if (slip) throw new Unreadable(misspelled(slip, 'with'));
    const from = segments('with');
    tokens.expect('with', `${keyword.text} C with V`);
    (keyword.text === 'swap' ? gen.swaps : gen.fusions).push({ from, to: segments() });
  }
  tokens.finish();
}

function readShape(scope: Scope, tokens: Tokens, span: Span): Shape {
  const pattern = scope.binding(() => readWholePattern(scope, tokens, 'shape'));
  const text = scope.document.slice(span);
  if (!tokens.accept('on')) return { pattern, text };
  const list = scope.labelledList(tokens);
  return { pattern: onTier(pattern, { list, side: 'output', span }, scope), on: withOutputIn(list), text };
}

function readSegments(scope: Scope, tokens: Tokens, keyword: Word, until?: string): Set<number> {
  const members = scope.list(tokens, 0, until);
  const mark = [...members].find((symbol) => scope.inventory.marks.has(symbol));
  if (mark) scope.document.error(markInOperation(keyword, scope.inventory.names[mark]));
  return members;
}
