// Which constraints are faithfulness constraints. It is a guess, which the user may correct.
import { remember } from '../util/collections';
import { BODY_KEYWORDS } from './bodies';
import type { Document } from './document';
import { statementsOf, type ConstraintStatement, type Outline } from './outline';
import { QUOTED, unquote } from './quotes';
import { hasStandard } from './standard/declaring';
import { standardNamed } from './standard/names';
import type { StandardGroup } from './standard/table';
import type { Span } from './text';

/** For a constraint with no body. Parse-σ and its kin are about feet, and so are markedness. */
const FAITHFUL_NAME =
  /^(?:(?:io|oo|br)[-_ ]?)?(?:max|dep|ident|id(?![a-z])|faith|fill|parse(?![-_ (]*(?:σ|syl|f(?:oo)?t|sigma))|lin(?:ear|\b)|[io]?-?contig|anchor|unif|integ|\*?map)|faith/i;
const CAMEL_IDENT = /^Id[A-Z]/;

/** A pair of input and output, an underlying tier, a gap, or a body that consults the input. */
const NAMES_INPUT = /:|(?:^|[\s[\]])_[^\s|]|\b(?:INS|DEL)\b|^\s*(?:parse|fill)\s/;
/** The labels that compare a segment with its input. */
const OF_HISTORY = /\b(?:Changed|Swapped|Fused|Split|Accented)\b/;
const FAITHFUL_GROUPS: StandardGroup[] = ['Faithfulness', 'Base and reduplicant'];
const NAME = new RegExp(`${QUOTED}|\\S+`, 'g');
const WORD = /[^\s()[\]{}<>|&~*+?:/,#!]+/g;

/**
 * For each constraint of a sound analysis. One with a pattern is faithfulness if what it penalises refers to the
 * input, and one that names others if all of those are.
 */
export function guessFaithfulness(outline: Outline): boolean[] {
  const { document } = outline;
  const unquoted = (text: string): string => text.replace(new RegExp(QUOTED, 'g'), ' ');
  const patterns = new Map(
    statementsOf(outline, 'let').map(({ rest }) => {
      const [name, ...pattern] = document.slice(rest).split('=');
      return [name.trim(), unquoted(pattern.join('='))];
    }),
  );
  const own = new Map(outline.constraints.map((statement) => [statement.name.text, statement]));
  const isStandardFaithful = (name: string): boolean | undefined => {
    const standard = hasStandard(outline) ? standardNamed(name) : undefined;
    return standard && FAITHFUL_GROUPS.includes(standard.group);
  };
  const refersToInput = (text: string): boolean => {
    const parts = new Set([text.split('/')[0]]);
    for (const part of parts) for (const word of part.match(WORD) ?? []) parts.add(patterns.get(word) ?? '');
    return [...parts].some(
      (part) => NAMES_INPUT.test(part) || (hasStandard(outline) && OF_HISTORY.test(part)),
    );
  };
  const guesses = new Map<ConstraintStatement, boolean>();
  const guessNamed = (name: string, user: ConstraintStatement): boolean => {
    const statement = own.get(name);
    return statement && statement !== user ? guess(statement) : (isStandardFaithful(name) ?? false);
  };
  const guess = (statement: ConstraintStatement): boolean =>
    remember(guesses, statement, () => {
      const { name, body } = statement;
      if (!body)
        return (
          isStandardFaithful(name.text) ?? (FAITHFUL_NAME.test(name.text) || CAMEL_IDENT.test(name.text))
        );
      const text = unquoted(document.slice(body));
      if (/\bin\s+BR\b/.test(text)) return true;
      const names = hasStandard(outline) ? namesIn(document, body) : [];
      return names.length > 0 ? names.every((one) => guessNamed(one, statement)) : refersToInput(text);
    });
  return outline.constraints.map(guess);
}

/** The constraint that a body names, or the two that it conjoins. The body `priority` is the standard Priority. */
function namesIn(document: Document, body: Span): string[] {
  const [first, sign, second] = document.words(body, NAME, 3).map(({ text }) => text);
  if (first === undefined || BODY_KEYWORDS.includes(first)) return [];
  return (sign === '&' && second ? [first, second] : [first]).map(unquote);
}
