// Mistakes in constraints that are defined by naming others.
import type { Fix } from '../analysis';
import type { Mistake, Word } from '../document';
import { canonicalFeature } from '../ipa/features';
import { writeName } from '../quotes';
import { looseName, standardNamed } from '../standard/names';
import { listInWords, type Span } from '../text';
import { cite, guessing, inserting, nearest } from './suggest';

export function likeOwnName(name: Word, own: string): Mistake {
  const problem = `${cite(name.text)} differs only in case or hyphens from this file’s ${cite(own)}.`;
  return guessing(name, problem, writeName(own), '');
}

/** The slip may be in the brackets of a name such as `Ident(voice)`, or in what comes before them. */
function nearestConstraint(text: string, known: readonly string[]): string | undefined {
  const mended = text.replace(/^[^([]+/, (stem) => nearest(stem, known) ?? stem);
  const bracketed = text.replace(
    /^(Ident|Agree|Harmony)-?(\p{L}+)$/iu,
    (whole, stem: string, feature: string) =>
      canonicalFeature(feature) || /^place$/i.test(feature) ? `${stem}(${feature.toLowerCase()})` : whole,
  );
  if (bracketed !== text && known.includes('Ident')) return bracketed;
  return nearest(text, known) ?? (mended !== text && standardNamed(mended) ? mended : undefined);
}

/** For a word that stands where `keyword` may, and is spelled nearly as it. */
export function misspelled(word: Word, keyword: string): Mistake {
  return guessing(word, `${cite(word.text)} does not fit here.`, keyword, '');
}

export function unknownConstraint(name: Word, known: readonly string[]): Mistake {
  const guess =
    known.find((one) => looseName(one) === looseName(name.text)) ?? nearestConstraint(name.text, known);
  const advice = known.includes('Ident')
    ? 'Name a standard constraint, or define it in a line such as: constraint *NN = ban [+nas] [+nas]'
    : 'Declare it with a “constraint” line, or take it out.';
  return guessing(
    name,
    `There is no constraint named ${cite(name.text)}.`,
    guess && writeName(guess),
    advice,
  );
}

/** For a name such as `*[+voice]`, which says what it bans. It is declared above the statement at this offset. */
export function undefinedBan(name: Word, at: number): Mistake | undefined {
  const bundles = /^\*((?:\[[+−-][^[\]]+\])+)$/.exec(name.text)?.[1];
  if (!bundles) return undefined;
  const line = `constraint ${writeName(name.text)} = ban ${bundles.replaceAll('][', '] [')}`;
  const message = `${cite(name.text)} is only a name so far. Define it in a line of its own: ${line}`;
  return { span: name, message, fix: inserting(at, `${line}\n`, 'Add that line') };
}

export function faultyDefinition(name: Word, definition: string, fault: string): Mistake {
  return {
    span: name,
    message: `${cite(name.text)} is defined as ${cite(definition)}, which does not fit this file. ${fault}`,
  };
}

export function circularConstraint(use: Word, circle: readonly string[]): Mistake {
  const through = circle.length > 1 ? `, through ${listInWords(circle.slice(1).map(cite))}` : '';
  return {
    span: use,
    message: `${cite(use.text)} is defined in terms of itself${through}. Give one of them a pattern.`,
  };
}

export function tooLongAChain(use: Word, limit: number): Mistake {
  return {
    span: use,
    message: `Constraints are defined by one another more than ${limit} deep, which is the limit. Write this one out.`,
  };
}

export function clauseNeedsBan(span: Span, clause: string, kind: string): Mistake {
  return {
    span,
    message: `${cite(clause)} goes with “ban” and “require”, and this constraint is ${kind}. Remove the clause.`,
  };
}

export function clauseWithoutPattern(span: Span, kind: string): Mistake {
  return {
    span,
    message: `“on” says what a pattern sees, and this constraint is ${kind}, with no pattern of its own. Remove the clause.`,
  };
}

export function badDomain(found: Word, labels: readonly string[]): Mistake {
  const problem =
    found.text === '' ? 'Something should follow “in”.' : `${cite(found.text)} cannot follow “in”.`;
  const advice = 'Write a label such as Root, or “input”; with reduplication, also BR, RED or BASE.';
  return guessing(found, problem, nearest(found.text, ['input', 'BR', 'RED', 'BASE', ...labels]), advice);
}

export function notConjoinable(name: Word): Mistake {
  return {
    span: name,
    message: `“&” joins constraints that are defined by “ban” or “require”, and ${cite(name.text)} is not. Name another.`,
  };
}

export function conjoinedDomain(name: Word, domain: string): Mistake {
  const message = `${cite(name.text)} is “in ${domain}”. Join constraints that have no such clause, and put it after the conjunction.`;
  return { span: name, message };
}

export function conjoinedEdge(name: Word, fix?: Fix): Mistake {
  const message =
    `A match of ${cite(name.text)} can end in “#”, which lies in no domain, so it cannot be joined with “&”. ` +
    'Move the “#” into its context, as in: ban C / _ #';
  return { span: name, message, fix };
}

export function badConjunctionDomain(found: Word, known: readonly string[]): Mistake {
  return guessing(
    found,
    `“per” is followed by ${listInWords(known, 'or')}.`,
    nearest(found.text, known),
    'Write one of these.',
  );
}

export function thirdMember(sign: Word): Mistake {
  return {
    span: sign,
    message: '“&” joins two constraints. For three, write one pattern that finds them together.',
  };
}
