// Mistakes in a `grammar`.
import type { Mistake, Word } from '../document';
import { quote } from '../quotes';
import { listInWords, type Span } from '../text';
import { cite, guessing, nearest, replacing } from './suggest';

function strings(count: number): string {
  return count === 1 ? 'one string' : `${count} strings`;
}

function componentsOf(name: string, arity: number): string[] {
  return Array.from({ length: arity }, (_, index) => `${name}.${index}`);
}

export function emptyGrammar(span: Span): Mistake {
  return {
    span,
    message: 'This grammar has no rules. Put each on an indented line below, as in: S -> a S b | 0',
  };
}

export function missingArrow(span: Span): Mistake {
  return {
    span,
    message: 'A rule is one category, an arrow, and what the category yields, as in: S -> a S b',
  };
}

export function badCategory(name: Word): Mistake {
  const message =
    `${cite(name.text)} cannot name a category. ` +
    'Use a plain word, such as S or Foot, with no signs and no “.0” at its end.';
  return { span: name, message };
}

export function hidingCategory(name: Word, what: 'symbol' | 'class'): Mistake {
  const advice = what === 'symbol' ? `Write ${quote(name.text)} for the symbol, or rename` : 'Rename';
  const message = `${cite(name.text)} is also a ${what}, but in the grammar it means this category. ${advice} one of them.`;
  return { span: name, message };
}

export function missingYield(span: Span): Mistake {
  return { span, message: 'Something is missing here. Write 0 for the empty string.' };
}

export function unclosedTuple(span: Span): Mistake {
  return { span, message: 'This tuple is never closed. End it with “>”, as in: A -> <a A.0, b A.1>' };
}

const SIGN_ADVICE = new Map([
  [':', 'Its terminals are read on the output, so write only the symbol that is pronounced.'],
  [',', 'Commas part the strings of a tuple, as in: A -> <a, b>'],
  ['>', 'Give each rule a line of its own, and open a tuple with “<”.'],
]);

export function patternInRule(sign: Word): Mistake {
  const usual =
    'Write alternatives with “|”, and repeat with a rule such as: Cs -> C Cs | 0. ' +
    `For the symbol, write ${quote(sign.text)}.`;
  return {
    span: sign,
    message: `${cite(sign.text)} does not fit here in a rule. ${SIGN_ADVICE.get(sign.text) ?? usual}`,
  };
}

export function patternAsTerminal(name: Word): Mistake {
  const message =
    `${cite(name.text)} is a pattern, and a terminal must be a symbol, a class or a bundle. ` +
    'Make it a category of the grammar.';
  return { span: name, message };
}

export function twoArities(span: Span, name: string, here: number, before: number, line: number): Mistake {
  const message =
    `${cite(name)} yields ${strings(here)} here, but ${strings(before)} on line ${line}. ` +
    'All the rules of a category must yield the same number; write 0 for a string that is empty.';
  return { span, message };
}

export function bareTuple(name: Word, arity: number): Mistake {
  const components = componentsOf(name.text, arity);
  const message = `${cite(name.text)} yields ${strings(arity)}, so say where each goes: ${listInWords(components)}.`;
  return { span: name, message, fix: replacing(name, components.join(' ')) };
}

export function noSuchComponent(word: Word, child: string, arity: number): Mistake {
  const message =
    `There is no ${cite(word.text)}: ${cite(child)} yields ${strings(arity)}, ` +
    `counted from 0 as ${listInWords(componentsOf(child, arity))}.`;
  return { span: word, message };
}

export function repeatedComponent(word: Word, child: string): Mistake {
  const second = word.text.replace(child, `${child}'`);
  const message =
    `${cite(word.text)} is used twice in this rule, and each component of a child is used exactly once. ` +
    `For a second child of the same category, write ${second}.`;
  return { span: word, message };
}

export function droppedComponent(span: Span, missing: string[]): Mistake {
  const message =
    `This rule leaves out ${listInWords(missing.map(cite))}, ` +
    'and each component of a child is used exactly once. Say where it goes.';
  return { span, message };
}

export function unknownCategory(word: Word, known: readonly string[]): Mistake {
  const advice = 'A category needs a rule of its own, with its name before the arrow.';
  return guessing(word, `The grammar has no category ${cite(word.text)}.`, nearest(word.text, known), advice);
}

export function unboundVariable(word: Word): Mistake {
  const message = `${cite(word.text)} has no values. End the line with: for ${word.text} in Segment`;
  return { span: word, message };
}

export function badLoop(span: Span): Mistake {
  return {
    span,
    message: 'Give each variable its values once, at the end of the line, as in: for $x in Segment',
  };
}

export function tooManyRules(span: Span, limit: number): Mistake {
  const message =
    `With this line the grammar has more than ${limit.toLocaleString('en')} rules, which is the limit. ` +
    'Use a class in place of a variable that stands only once in its rule.';
  return { span, message };
}

export function yieldsNothing(name: Word): Mistake {
  const message =
    `${cite(name.text)} yields nothing: none of its rules can ever be finished. ` +
    `Give it a rule that ends in symbols, such as: ${name.text} -> a`;
  return { span: name, message };
}

export function tupleAsStart(span: Span, name: string, arity: number): Mistake {
  const message =
    `${cite(name)} yields ${strings(arity)}, and a candidate is one. ` +
    `Start from a category that joins them, as in: Word -> ${componentsOf(name, arity).join(' ')}`;
  return { span, message };
}

export function unknownRule(word: Word, known: readonly string[]): Mistake {
  const advice = 'Write one rule just as the grammar has it, as in: ban rule S -> a S b';
  return guessing(word, `The grammar has no rule ${cite(word.text)}.`, nearest(word.text, known), advice);
}

export function unusedGrammar(keyword: Word, start: string): Mistake {
  const message = `Nothing uses this grammar. To make it shape the candidates, put this line under “gen”: shape ${start}`;
  return { span: keyword, message };
}

export function categoryInPattern(word: Word): Mistake {
  const message =
    `${cite(word.text)} is a category of the grammar, so it stands alone after “shape”. ` +
    'Put the rest on a “shape” line of its own, or into a rule.';
  return { span: word, message };
}

export function ruleWithReduplication(span: Span): Mistake {
  const message =
    '“ban rule” cannot be used with “reduplicate”. Ban the symbols or marks that the rule yields instead.';
  return { span, message };
}

export function clauseOnRule(span: Span): Mistake {
  const message =
    '“ban rule” counts the uses of a rule anywhere in the tree, so only “at most” can follow it. Remove this.';
  return { span, message };
}
