// Mistakes in the lines of Gen and in the bodies of constraints.
import type { Mistake, Word } from '../document';
import { listInWords, type Span } from '../text';
import { cite, guessing, inserting, nearest, replacing } from './suggest';

export function unknownGenLine(word: Word, known: readonly string[]): Mistake {
  const advice = `A line under “gen” starts with ${listInWords(known, 'or')}.`;
  return guessing(word, `Gen does not know ${cite(word.text)}.`, nearest(word.text, known), advice);
}

export function besideMap(keyword: Word): Mistake {
  const message =
    `“map” gives all that Gen can do, so ${cite(keyword.text)} cannot stand beside it. ` +
    'Remove one, or put the change into the map.';
  return { span: keyword, message };
}

export function nothingToVary(keyword: Word): Mistake {
  return { span: keyword, message: 'Name the features that may change, as in: vary voice' };
}

export function idleVary(span: Span, features: readonly string[], companions: readonly string[]): Mistake {
  const problem = `No two segments differ only in ${listInWords(features, 'or')}, so this line changes nothing.`;
  if (companions.length === 0)
    return { span, message: `${problem} Declare the segments that it should lead to.` };
  const fix = inserting(span.to, ` ${companions.join(' ')}`, `Add ${listInWords(companions)}`);
  return { span, message: `${problem} The nearest two differ in ${listInWords(companions)} as well.`, fix };
}

export function misplacedEdge(span: Span, keyword: string): Mistake {
  const message = `“${keyword}” already covers the form from edge to edge, so “#” has no place in it.`;
  return { span, message, fix: replacing(span, '', 'Remove the “#”') };
}

export function misplacedPenalty(span: Span): Mistake {
  return {
    span,
    message: 'A “!” counts a violation, and only in a “weigh” constraint. If you mean the symbol, write "!".',
  };
}

/** @param standard the names that need no body */
export function missingBody(name: Word, standard: readonly string[]): Mistake {
  const guess = nearest(name.text, standard);
  if (guess && guess !== name.text)
    return guessing(
      name,
      `${cite(name.text)} has no “=” and definition, and is no standard constraint.`,
      guess,
      '',
    );
  return {
    span: name,
    message: `Say what violates ${cite(name.text)}, after “=”, as in: constraint Max = ban Segment:0`,
  };
}

export function unknownBody(word: Word, known: readonly string[]): Mistake {
  const problem = `A constraint's definition starts with ${listInWords(known, 'or')}.`;
  const guess = nearest(word.text, known);
  if (guess !== undefined) return guessing(word, problem, guess, '');
  const message = `${problem} To count each match of a pattern, put “ban” before it.`;
  const fix =
    word.text === '*'
      ? replacing(word, 'ban ', 'Write “ban” for the star')
      : inserting(word.from, 'ban ', 'Add “ban”');
  return { span: word, message, fix };
}

export function matchesEmpty(target: Word, keyword: string): Mistake {
  const message =
    `${cite(target.text)} can match the empty string, so “${keyword}” would find it everywhere. ` +
    'Make at least one symbol obligatory: + in place of *, for example.';
  const isStarred = /^[^\s*?|]+\*$/.test(target.text);
  return {
    span: target,
    message,
    fix: isStarred ? replacing(target, `${target.text.slice(0, -1)}+`) : undefined,
  };
}

export function requireWithoutContext(span: Span): Mistake {
  const message =
    '“require” needs a context, as in: require C / _ V. To demand something of the whole form, use “match”.';
  return { span, message };
}

export function alignTarget(span: Span): Mistake {
  return {
    span,
    message:
      '“align” measures from one symbol, so give it a symbol, a class or a pair, not a longer pattern.',
  };
}

export function repeatedClause(word: Word): Mistake {
  const what = ['on', 'in'].includes(word.text) ? `one ${cite(word.text)} clause` : 'one way of comparing';
  return { span: word, message: `A constraint has only ${what}. Remove one of the two.` };
}

export function domainWithoutReduplication(domain: Word): Mistake {
  return {
    span: domain,
    message: `“in ${domain.text}” is about reduplication. Add the line “reduplicate” under “gen”.`,
  };
}

export function neverViolated(name: Word): Mistake {
  const message =
    `No candidate that Gen can make violates ${cite(name.text)}, so it decides nothing. ` +
    'Check its pattern, or let Gen do more.';
  return { span: name, message };
}

export function cannotWeigh(span: Span, name: string, input: string, candidate: string): Mistake {
  const message =
    `The pattern of ${cite(name)} must match every candidate, but it does not match ${cite(candidate)}, ` +
    `a candidate for ${cite(input)}. Add a choice that covers it.`;
  return { span, message };
}
