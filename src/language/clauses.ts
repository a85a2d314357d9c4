// The clauses that may end a constraint.
import type { Comparison } from './analysis';
import { Unreadable, type Word } from './document';
import * as mistake from './mistakes/bodies';
import { badDomain } from './mistakes/naming';
import * as patterns from './mistakes/patterns';
import { variableInList } from './mistakes/symbols';
import { isNaming } from './pattern-parser';
import type { Scope } from './scope';
import { termsOf, type Term } from './sides';
import { spanning, type Span } from './text';
import type { Tokens } from './tokens';

const DOMAINS = ['BR', 'RED', 'BASE'];

export interface Clauses {
  on?: { list: Term[]; span: Span };
  /** The word after `in`: BR, RED or BASE. */
  domain?: Word;
  /** `in input`. */
  inInput?: Span;
  /** `in Root` and the like. A match must hold a pair from each list. */
  holding: { list: Term[]; span: Span }[];
  /** Absent if none is written. */
  comparison?: Comparison;
  /** All but the way of comparing, as written. */
  text: string;
}

/** Reads to the end of the tokens. */
export function readClauses(scope: Scope, tokens: Tokens): Clauses {
  const clauses: Clauses = { holding: [], text: '' };
  while (!tokens.done) {
    const first = tokens.peek();
    const { holding = [], ...clause } = readClause(scope, tokens);
    if (Object.keys(clause).some((key) => key in clauses))
      scope.document.error(mistake.repeatedClause(first));
    Object.assign(clauses, clause).holding.push(...holding);
    if (!clause.comparison) clauses.text += ` ${scope.document.slice(spanning(first, tokens.previous))}`;
  }
  return clauses;
}

function readClause(scope: Scope, tokens: Tokens): Partial<Clauses> {
  const first = tokens.peek();
  if (tokens.accept('on'))
    return { on: { list: scope.labelledList(tokens), span: spanning(first, tokens.previous) } };
  if (tokens.accept('in')) return readIn(scope, tokens, first);
  if (tokens.accept('left-to-right')) return { comparison: { by: 'left-to-right' } };
  if (tokens.accept('right-to-left')) return { comparison: { by: 'right-to-left' } };
  if (!tokens.accept('at')) throw new Unreadable(patterns.unexpected(tokens.peek()));
  tokens.expect('most', 'at most 2');
  return { comparison: { by: 'at most', bound: tokens.wholeNumber('at most 2') } };
}

function readIn(scope: Scope, tokens: Tokens, keyword: Word): Partial<Clauses> {
  const { labels } = scope;
  if (DOMAINS.includes(tokens.peek().text)) return { domain: tokens.next() };
  if (!labels)
    throw new Unreadable(patterns.expected(tokens.next(), 'BR, RED or BASE', 'ban Segment:0 in BR'));
  if (tokens.accept('input')) return { inInput: spanning(keyword, tokens.previous) };
  const list: Term[] = [];
  do {
    const token = tokens.next();
    const isLabel = token.kind === 'name' && labels.has(token.text);
    const atom = isLabel ? scope.label(token) : token.kind === 'bundle' ? scope.resolve(token) : undefined;
    const [term] = (atom && termsOf(atom)) ?? [];
    if (!term || (term.labels.length === 0 && scope.document.sound))
      throw new Unreadable(badDomain(token, labels.names));
    if (term.symbols.variables !== 0) scope.document.error(variableInList(token));
    list.push(term);
  } while (isNaming(tokens.peek()));
  return { holding: [{ list, span: spanning(keyword, tokens.previous) }] };
}

/** The clauses of a constraint that names another. Its own replace the other's, but for `in Root` and the like. */
export function addClauses(named: Clauses, own: Clauses): Clauses {
  return { ...named, ...own, holding: [...named.holding, ...own.holding], text: named.text + own.text };
}
