// The bodies of constraints over strings of pairs, and their clauses.
import type { Comparison } from './analysis';
import { Unreadable, type Word } from './document';
import { readWholePattern } from './gen-lines';
import * as mistake from './mistakes/bodies';
import * as patterns from './mistakes/patterns';
import type { ConstraintStatement } from './outline';
import { EMPTY, factsOf, type Pattern } from './pattern';
import { opensPattern } from './pattern-parser';
import type { Scope } from './scope';
import { spanning } from './text';
import { onTier } from './tiers';
import { Tokens } from './tokens';

const BODY_KEYWORDS = ['ban', 'require', 'match', 'weigh', 'align'];

export interface Context {
  left: Pattern;
  right: Pattern;
}

export interface ContextBody {
  kind: 'ban' | 'require';
  target: Pattern;
  /** At least one; a `ban` with none written has an empty one. */
  contexts: Context[];
}

export interface AlignBody {
  kind: 'align';
  target: Pattern;
  edge: 'left' | 'right';
  counting: ReadonlySet<number>;
}

export type Body = ContextBody | AlignBody | { kind: 'match' | 'weigh'; target: Pattern };

export interface Clauses {
  on?: ReadonlySet<number>;
  /** The word after `in`: BR, RED or BASE. */
  domain?: Word;
  comparison: Comparison;
}

export interface Rule extends Clauses {
  body: Body;
  /** The body and clauses as written, but for the way of comparing. */
  text: string;
}

/** @param others bodies that the kind of Gen reads itself, to be offered in place of an unknown word */
export function readRule(
  scope: Scope,
  constraint: ConstraintStatement,
  others: readonly string[] = [],
): Rule {
  const { document } = scope;
  const span = constraint.body;
  if (!span || span.from === span.to) throw new Unreadable(mistake.missingBody(constraint.name));
  const tokens = new Tokens(document, span);
  const keyword = tokens.next();
  if (!BODY_KEYWORDS.includes(keyword.text)) {
    throw new Unreadable(mistake.unknownBody(keyword, [...BODY_KEYWORDS, ...others]));
  }
  const body = readBody(scope, tokens, keyword);
  const bodyText = document.slice(spanning(span, tokens.previous));
  const clauses = readClauses(scope, tokens);
  const on = clauses.on
    ? ` on ${[...clauses.on].map((symbol) => scope.inventory.names[symbol]).join(' ')}`
    : '';
  return {
    body: bodyOnTier(body, clauses.on, scope),
    ...clauses,
    text: bodyText + on + (clauses.domain ? ` in ${clauses.domain.text}` : ''),
  };
}

function bodyOnTier(body: Body, on: Clauses['on'], { inventory }: Scope): Body {
  const narrow = (pattern: Pattern): Pattern => onTier(pattern, on, inventory);
  const target = narrow(body.target);
  if (!('contexts' in body)) return { ...body, target };
  return {
    ...body,
    target,
    contexts: body.contexts.map(({ left, right }) => ({ left: narrow(left), right: narrow(right) })),
  };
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
  if (!tokens.accept('/')) {
    if (kind === 'require') document.error(mistake.requireWithoutContext(span));
    return { kind, target, contexts: [{ left: EMPTY, right: EMPTY }] };
  }
  const contexts: Context[] = [];
  do {
    const left = readSide();
    tokens.expect('_', `${kind} C / V _ V`);
    contexts.push({ left, right: readSide() });
  } while (tokens.accept(','));
  return { kind, target, contexts };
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
  return { kind: 'align', target, edge, counting: scope.list(tokens) };
}

export function readLeftOrRight(tokens: Tokens, example: string): 'left' | 'right' {
  if (tokens.accept('left')) return 'left';
  if (tokens.accept('right')) return 'right';
  throw new Unreadable(patterns.expected(tokens.peek(), '“left” or “right”', example));
}

/** Reads to the end of the tokens. */
export function readClauses(scope: Scope, tokens: Tokens): Clauses {
  const clauses: Partial<Clauses> = {};
  while (!tokens.done) {
    const first = tokens.peek();
    const clause = readClause(scope, tokens);
    if (Object.keys(clause)[0] in clauses) scope.document.error(mistake.repeatedClause(first));
    Object.assign(clauses, clause);
  }
  return { comparison: { by: 'count' }, ...clauses };
}

function readClause(scope: Scope, tokens: Tokens): Partial<Clauses> {
  if (tokens.accept('on')) return { on: scope.list(tokens) };
  if (tokens.accept('in')) {
    const domain = tokens.next();
    if (['BR', 'RED', 'BASE'].includes(domain.text)) return { domain };
    throw new Unreadable(patterns.expected(domain, 'BR, RED or BASE', 'ban Segment:0 in BR'));
  }
  if (tokens.accept('left-to-right')) return { comparison: { by: 'left-to-right' } };
  if (tokens.accept('right-to-left')) return { comparison: { by: 'right-to-left' } };
  if (!tokens.accept('at')) throw new Unreadable(patterns.unexpected(tokens.peek()));
  tokens.expect('most', 'at most 2');
  return { comparison: { by: 'at most', bound: tokens.wholeNumber('at most 2') } };
}

export function writeComparison(comparison: Comparison): string {
  if (comparison.by === 'at most') return `at most ${comparison.bound}`;
  return comparison.by === 'count' ? '' : comparison.by;
}
