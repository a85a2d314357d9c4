// Mistakes in `hidden` statements.
import type { Mistake, Word } from '../document';
import { cite, guessing, nearest, replacing, runTogether } from './suggest';

export function nothingHidden(keyword: Word): Mistake {
  return {
    span: keyword,
    message: 'List the marks that a form may leave out together, as in “hidden ( )”, or write “hidden none”.',
  };
}

export function noneBesideGroups(word: Word): Mistake {
  return {
    span: word,
    message: '“hidden none” says that no mark is hidden, but some are listed as hidden. Keep one of the two.',
  };
}

export function hiddenSegment(word: Word): Mistake {
  return { span: word, message: `${cite(word.text)} is a segment, and only marks can be hidden.` };
}

export function unknownHiddenMark(word: Word, marks: readonly string[]): Mistake {
  const problem = `There is no mark ${cite(word.text)}.`;
  const parts = runTogether(word.text, marks)?.join(' ');
  return parts
    ? { span: word, message: `${problem} Put spaces between the marks.`, fix: replacing(word, parts) }
    : guessing(word, problem, nearest(word.text, ['none']), 'Declare it on a “marks” line, or take it out.');
}

export function markInTwoGroups(word: Word): Mistake {
  return {
    span: word,
    message: `${cite(word.text)} is already in another group of hidden marks. Keep it in one, or join the two.`,
  };
}
