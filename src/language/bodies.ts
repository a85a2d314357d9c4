// The bodies of constraints over strings of pairs that are written as a keyword and patterns.
import { Unreadable, type Word } from './document';
import * as mistake from './mistakes/bodies';
import * as patterns from './mistakes/patterns';
import { misplacedLabel } from './mistakes/phonology';
import { cite } from './mistakes/suggest';
import { EMPTY, factsOf, labelsIn, type Pattern } from './pattern';
import { opensPattern } from './pattern-parser';
import type { Scope } from './scope';
import { withOutputIn } from './sides';
import { spanning, type Span } from './text';
import { Tokens } from './tokens';

export const BODY_KEYWORDS = ['ban', 'require', 'match', 'weigh', 'align'];

export interface Context {
  left: Pattern;
  right: Pattern;
}

export interface ContextBody {
  kind: 'ban' | 'require';
  target: Pattern;
  /** At least one; a `ban` with none written has an empty one. */
  contexts: Context[];
  /** The places of the target and of each `_`. */
  written?: { target: Span; gaps: Span[] };
}

export interface AlignBody {
  kind: 'align';
  target: Pattern;
  edge: 'left' | 'right';
  counting: Pattern;
}

export type Body = ContextBody | AlignBody | { kind: 'match' | 'weigh'; target: Pattern };

/**
 * Reads a keyword and its patterns, and leaves the clauses.
 * @param others bodies that the kind of Gen reads itself, to be offered in place of an unknown word
 */
export function readKeywordBody(scope: Scope, tokens: Tokens, others: readonly string[]): Body {
  const keyword = tokens.next();
  if (BODY_KEYWORDS.includes(keyword.text)) return scope.binding(() => readBody(scope, tokens, keyword));
  throw new Unreadable(mistake.unknownBody(keyword, [...BODY_KEYWORDS, ...others]));
}

/** Reads a pattern that a whole form must match, where `#` has no meaning. Only `weigh` may hold a `!`. */
export function readWholePattern(scope: Scope, tokens: Tokens, keyword: string): Pattern {
  const first = tokens.peek();
  const pattern = scope.pattern(tokens);
  const { edge, penalty } = factsOf(pattern);
  const label = ['match', 'weigh', 'shape'].includes(keyword) ? undefined : labelsIn([pattern]).at(0);
  if (edge) scope.document.error(mistake.misplacedEdge(edge, keyword));
  if (penalty && keyword !== 'weigh') scope.document.error(mistake.misplacedPenalty(penalty));
  if (label) scope.document.error(misplacedLabel(spanning(first, tokens.previous), label, cite(keyword)));
  return pattern;
}

function readBody(scope: Scope, tokens: Tokens, keyword: Word): Body {
  const kind = keyword.text;
  if (kind === 'match' || kind === 'weigh') return { kind, target: readWholePattern(scope, tokens, kind) };
  return kind === 'ban' || kind === 'require'
    ? readContextBody(scope, tokens, kind)
    : readAlign(scope, tokens);
}

function readContextBody(scope: Scope, tokens: Tokens, kind: ContextBody['kind']): ContextBody {
  const { document } = scope;
  const read = (): Pattern => {
    const pattern = scope.pattern(tokens);
    const { penalty } = factsOf(pattern);
    if (penalty) document.error(mistake.misplacedPenalty(penalty));
    return pattern;
  };
  const readSide = (): Pattern => (opensPattern(tokens.peek()) ? read() : EMPTY);
  const first = tokens.peek();
  const target = read();
  const span = spanning(first, tokens.previous);
  if (factsOf(target).matchesEmpty) document.error(mistake.matchesEmpty(document.word(span), kind));
  const written = { target: span, gaps: new Array<Span>() };
  if (!tokens.accept('/')) {
    if (kind === 'require') document.error(mistake.requireWithoutContext(span));
    return { kind, target, contexts: [{ left: EMPTY, right: EMPTY }], written };
  }
  const contexts: Context[] = [];
  do {
    const left = readSide();
    written.gaps.push(tokens.expect('_', `${kind} C / V _ V`));
    contexts.push({ left, right: readSide() });
  } while (tokens.accept(','));
  return { kind, target, contexts, written };
}

function isOnePair(pattern: Pattern): boolean {
  const nodes = new Set([pattern]);
  for (const node of nodes) {
    if (node.kind === 'either' || node.kind === 'both' || node.kind === 'minus') {
      for (const part of node.parts) nodes.add(part);
    } else if (node.kind !== 'symbols' && node.kind !== 'pair') return false;
  }
  return true;
}

function readAlign(scope: Scope, tokens: Tokens): AlignBody {
  const example = 'align "(" left counting V';
  const first = tokens.peek();
  const target = scope.pattern(tokens);
  if (!isOnePair(target)) scope.document.error(mistake.alignTarget(spanning(first, tokens.previous)));
  const edge = readLeftOrRight(tokens, example);
  tokens.expect('counting', example);
  return { kind: 'align', target, edge, counting: withOutputIn(scope.labelledList(tokens)) };
}

export function readLeftOrRight(tokens: Tokens, example: string): 'left' | 'right' {
  if (tokens.accept('left')) return 'left';
  if (tokens.accept('right')) return 'right';
  throw new Unreadable(patterns.expected(tokens.peek(), '“left” or “right”', example));
}
