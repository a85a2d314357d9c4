// Mistakes in listed tableaux.
import type { Mistake, Word } from '../../language/document';
import { cite, guessing, nearest, replacing } from '../../language/mistakes/suggest';
import type { Span } from '../../language/text';
import { writeHeading, writeListedForm } from './grid';

export function lineUnderGen(span: Span): Mistake {
  const message = '“gen listed” takes no lines of its own. The candidates go in a table under each input.';
  return { span, message };
}

export function constraintWithBody(name: Word, body: Span): Mistake {
  const message =
    `In listed tableaux you give the violations yourself, so ${cite(name.text)} takes no definition. ` +
    'Remove all that follows its name.';
  return { span: body, message, fix: replacing({ from: name.to, to: body.to }, '', 'Remove the definition') };
}

export function notARow(span: Span): Mistake {
  const message = 'A line of a listed tableau starts with “|”, and has one between its cells: | ta | * | |';
  return { span, message };
}

export function unknownHeading(word: Word, names: readonly string[]): Mistake {
  const guess = nearest(word.text, names);
  const problem = `No constraint is named ${cite(word.text)}.`;
  const advice =
    'The first row of a table names the constraints, and each needs a line such as: ' +
    `constraint ${writeHeading(word.text)}`;
  return guessing(word, problem, guess && writeHeading(guess), advice);
}

export function repeatedHeading(word: Word): Mistake {
  return { span: word, message: `This table has two columns for ${cite(word.text)}. Remove one of them.` };
}

export function missingHeadings(span: Span): Mistake {
  const message = 'The first row of a table names the constraints, after an empty cell: | | Onset | Dep |';
  return { span, message };
}

export function cellWithoutHeading(span: Span): Mistake {
  const message =
    'No constraint stands above this cell. Check the number of “|” in its row and in the first.';
  return { span, message };
}

export function missingCandidate(span: Span): Mistake {
  return { span, message: 'This row needs its candidate in the first cell. For the empty form, write "".' };
}

export function badMarks(word: Word): Mistake {
  const message =
    `${cite(word.text)} is not a number of violations. ` +
    'Write stars or a number, or leave the cell blank.';
  return { span: word, message };
}

export function badFrequency(word: Word): Mistake {
  const message =
    `${cite(word.text)} is not a frequency. ` +
    'Write a count or a fraction, such as 12, 0.3 or 1/3, or leave the cell blank.';
  return { span: word, message };
}

export function unlisted(word: Word, rows: readonly { text: string }[]): Mistake {
  const outputs = rows.map(({ text }) => text);
  const guess = nearest(word.text, outputs);
  const problem = `${cite(word.text)} is not among the candidates of this tableau.`;
  return guessing(word, problem, guess && writeListedForm(guess), 'Give it a row.');
}

export function frequentButUnattested(span: Span, output: string): Mistake {
  const message =
    `${cite(output)} has a frequency but does not follow the arrow, so it is not taken as attested. ` +
    'Add it there after “~”, or clear its frequency.';
  return { span, message };
}

export function noSuchTableau(word: Word, inputs: readonly string[]): Mistake {
  const problem = `No tableau is listed for ${cite(word.text)}.`;
  return guessing(word, problem, nearest(word.text, inputs), 'Only the file’s own inputs have candidates.');
}

export function frequencyTwice(number: Word, output: string): Mistake {
  const message = `${cite(output)} has another frequency in its row. Keep one of the two.`;
  return { span: number, message, fix: replacing(number, '', 'Keep that of the row') };
}
