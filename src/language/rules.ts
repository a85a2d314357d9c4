// What a constraint over strings of pairs comes to, once its names are looked up and its clauses are applied.
import type { Comparison } from './analysis';
import { readKeywordBody, type Body } from './bodies';
import { readClauses, type Clauses } from './clauses';
import type { Document, Word } from './document';
import * as mistake from './mistakes/naming';
import { atomOf, fixedSet, NOTHING, type Pattern } from './pattern';
import type { Scope } from './scope';
import { anyAtom, pairOfSides, withOutputIn, type Term } from './sides';
import { spanning, type Span } from './text';
import { onInputSide, onTier } from './tiers';
import { Tokens } from './tokens';

export const CONJUNCTION_DOMAINS = ['segment', 'syllable', 'morpheme', 'word'] as const;

export interface ConjunctionBody {
  kind: 'conjunction';
  /** One alone if a constraint is joined with itself. Each has a ContextBody. */
  members: Rule[];
  per: (typeof CONJUNCTION_DOMAINS)[number];
}

export type RuleBody = Body | ConjunctionBody | { kind: 'priority' };

export interface Rule {
  body: RuleBody;
  /** The pairs that its patterns see besides those that they name; by default, the segments. */
  on?: Pattern;
  /** Set under `in input`: the same for its contexts. */
  inputs?: Pattern;
  /** A match counts only if it holds a pair that each of these matches. */
  holding: Pattern[];
  /** The word after `in`: BR, RED or BASE. */
  domain?: Word;
  comparison: Comparison;
  /** Equal for rules that charge alike, under the same declarations. */
  text: string;
}

/** A body with the clauses that are yet to be applied to it. */
export interface Draft {
  body: RuleBody;
  text: string;
  clauses: Clauses;
}

const KINDS = {
  match: 'a “match”',
  weigh: 'a “weigh”',
  align: 'an “align”',
  priority: '“priority”',
  conjunction: 'a conjunction',
};

/** Reports those of a constraint's own clauses that its body cannot take. */
export function checkClauses(
  document: Document,
  { kind }: RuleBody,
  { on, inInput, holding, domain }: Clauses,
): void {
  if (kind === 'ban' || kind === 'require') return;
  for (const span of [...(inInput ? [inInput] : []), ...holding.map((one) => one.span)])
    document.error(mistake.clauseNeedsBan(span, document.slice(span), KINDS[kind]));
  if (on && (kind === 'priority' || kind === 'conjunction'))
    document.error(mistake.clauseWithoutPattern(on.span, KINDS[kind]));
  if (domain && kind === 'priority')
    document.error(mistake.clauseNeedsBan(domain, `in ${domain.text}`, KINDS[kind]));
}

/** A body that starts with a keyword, and its clauses. */
export function readDraft(scope: Scope, span: Span, others: readonly string[] = []): Draft {
  const tokens = new Tokens(scope.document, span);
  const body = readKeywordBody(scope, tokens, others);
  const text = scope.document.slice(spanning(span, tokens.previous));
  const clauses = readClauses(scope, tokens);
  checkClauses(scope.document, body, clauses);
  return { body, text, clauses };
}

export function ruleOf(scope: Scope, { body, text, clauses }: Draft): Rule {
  const { on, inInput, domain, comparison = { by: 'count' } } = clauses;
  const narrow = (pattern: Pattern): Pattern =>
    on ? onTier(pattern, { ...on, side: 'output' }, scope) : pattern;
  const narrowInput = (pattern: Pattern): Pattern =>
    on ? onTier(onInputSide(pattern), { ...on, side: 'input' }, scope) : onInputSide(pattern);
  const tier = on ? withOutputIn(on.list) : undefined;
  const segments = atomOf(scope.inventory.segments);
  return {
    body: withPatterns(body, narrow, inInput ? narrowInput : narrow),
    on: tier,
    inputs: inInput && onInputSide(tier ?? segments),
    holding: clauses.holding.map(({ list }) => eitherSide(list)),
    domain,
    comparison,
    text: text + clauses.text,
  };
}

function withPatterns(
  body: RuleBody,
  change: (target: Pattern) => Pattern,
  changeContext: typeof change,
): RuleBody {
  if (!('target' in body)) return body;
  const target = change(body.target);
  if (!('contexts' in body)) return { ...body, target };
  const contexts = body.contexts.map(({ left, right }) => ({
    left: changeContext(left),
    right: changeContext(right),
  }));
  return { ...body, target, contexts };
}

/** The pairs that put out a member of the list, or delete one. */
function eitherSide(list: readonly Term[]): Pattern {
  const nothing = [{ symbols: fixedSet([NOTHING]), labels: [] }];
  return anyAtom([pairOfSides(undefined, list), pairOfSides(list, nothing)]);
}

/** All the patterns that tell pairs apart for a rule. */
export function patternsOf({ body, on, inputs, holding }: Rule): Pattern[] {
  if (body.kind === 'conjunction') return body.members.flatMap(patternsOf);
  if (body.kind === 'priority') return [];
  const contexts = 'contexts' in body ? body.contexts.flatMap(({ left, right }) => [left, right]) : [];
  const lists = [on, inputs, body.kind === 'align' ? body.counting : undefined].flatMap((list) => list ?? []);
  return [body.target, ...contexts, ...lists, ...holding];
}
