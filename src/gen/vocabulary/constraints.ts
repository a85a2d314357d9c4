// The constraints of Trommer 1999 (sections 1.6, 1.7, 1.9 and 1.10). All but `parse` are the same for every input, and
// are read as patterns over items.
import type { Comparison } from '../../language/analysis';
import { readLeftOrRight, type Body } from '../../language/bodies';
import { readClauses } from '../../language/clauses';
import { Unreadable, type Word } from '../../language/document';
import { domainWithoutReduplication, missingBody } from '../../language/mistakes/bodies';
import type { ConstraintStatement } from '../../language/outline';
import { EMPTY, fixedSet, NOTHING, sequence, type Pattern } from '../../language/pattern';
import { readDraft, ruleOf, type Rule, type RuleBody } from '../../language/rules';
import type { Scope } from '../../language/scope';
import { spanning } from '../../language/text';
import { Tokens } from '../../language/tokens';
import { isDirectional } from '../../theory/criteria';
import * as mistake from './mistakes';
import type { Vocabulary } from './vocabulary';

const KEYWORDS = ['block', 'parse', 'place', 'minimum', 'fill'];

/** The order of the paper's (9). */
const BY_STRUCTURE: Comparison = { by: 'left-to-right', implied: true };

const ANYTHING: Pattern = { kind: 'repeat', parts: [{ kind: 'pair' }], least: 0, most: Infinity };
const NEVER_VIOLATED: Body = { kind: 'match', target: ANYTHING };

export interface ItemRule extends Rule {
  keyword: string;
  /** What it charges whatever the input: for `parse`, nothing. */
  body: RuleBody;
  /** The attributes of a `parse` constraint. */
  parses?: string[];
}

const IDLE: Rule = { body: NEVER_VIOLATED, holding: [], comparison: { by: 'count' }, text: '' };

function ban(target: Pattern, left = EMPTY, right = EMPTY): Body {
  return { kind: 'ban', target, contexts: [{ left, right }] };
}

function readBody(scope: Scope, tokens: Tokens, keyword: string): Body {
  const output = fixedSet(scope.list(tokens));
  const items: Pattern = { kind: 'symbols', output };
  if (keyword === 'block') return ban(items, sequence(items, ANYTHING));
  if (keyword === 'minimum') return { kind: 'match', target: sequence(ANYTHING, items, ANYTHING) };
  if (keyword === 'fill') return ban({ kind: 'pair', input: fixedSet([NOTHING]), output });
  const example = 'place [cat=agr] right of [status=stem]';
  const side = readLeftOrRight(tokens, example);
  tokens.expect('of', example);
  const anchors: Pattern = { kind: 'symbols', output: fixedSet(scope.list(tokens)) };
  return side === 'right'
    ? ban(items, EMPTY, sequence(ANYTHING, anchors))
    : ban(items, sequence(anchors, ANYTHING));
}

/** Attributes are read as runs without spaces, since one such as `0` or `to` is not a name to a pattern. */
function readParse(scope: Scope, vocabulary: Vocabulary, keyword: Word, to: number): ItemRule {
  const { document } = scope;
  const words = document.words({ from: keyword.to, to }, /\[[^[\]]*\]|[^\s,]+/g);
  const clause = words.find(
    ({ text }, index) =>
      /^(left-to-right|right-to-left)$/.test(text) || (text === 'at' && words.at(index + 1)?.text === 'most'),
  );
  const attributes = words.filter(({ from }) => from < (clause?.from ?? to));
  if (attributes.length === 0) throw new Unreadable(mistake.nothingToParse(keyword));
  const known = [
    ...new Set(vocabulary.items.flatMap(({ features }) => features.map(({ attribute }) => attribute))),
  ];
  for (const word of attributes) {
    const bare = word.text.replace(/[[\]]|=[^\s\]]*|(?<=^|[\s[])[+±−-]+/g, '').trim();
    if (bare !== word.text) document.error(mistake.valueInParse(word, bare));
    else if (!known.includes(bare)) document.warn(mistake.attributeOfNoItem(word, known));
  }
  const { comparison = IDLE.comparison } = clause
    ? readClauses(scope, new Tokens(document, { from: clause.from, to }))
    : { comparison: BY_STRUCTURE };
  return { ...IDLE, keyword: 'parse', parses: attributes.map(({ text }) => text), comparison };
}

function read(scope: Scope, vocabulary: Vocabulary, statement: ConstraintStatement): ItemRule {
  const { document } = scope;
  const span = statement.body ?? { from: 0, to: 0 };
  const keyword = document.words(span, /[^\s[]+/g).at(0);
  if (span.from === span.to) throw new Unreadable(missingBody(statement.name, []));
  if (!keyword || !KEYWORDS.includes(keyword.text))
    return { ...ruleOf(scope, readDraft(scope, span, KEYWORDS)), keyword: keyword?.text ?? '' };
  if (keyword.text === 'parse') return readParse(scope, vocabulary, keyword, span.to);
  const tokens = new Tokens(document, { from: keyword.to, to: span.to });
  const body = readBody(scope, tokens, keyword.text);
  const clauses = readClauses(scope, tokens);
  // Its patterns are not the user's, so `on` only says what they see.
  const rule = ruleOf(scope, { body, clauses, text: '' });
  return { ...rule, body, keyword: keyword.text };
}

/** One that cannot be read is reported, and is never violated. */
export function readItemRule(scope: Scope, vocabulary: Vocabulary, statement: ConstraintStatement): ItemRule {
  const { document } = scope;
  const rule = document.recover(() => read(scope, vocabulary, statement));
  if (!rule) return { ...IDLE, keyword: '' };
  if (rule.domain) document.error(domainWithoutReduplication(rule.domain));
  if (!rule.parses && isDirectional(rule.comparison)) {
    document.error(mistake.directionOverItems(spanning(statement.body ?? statement.span)));
  }
  return rule;
}
