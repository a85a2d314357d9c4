// Mistakes in an analysis of morphology: feature structures, items, their constraints and the possible inputs.
import type { Mistake, Word } from '../../language/document';
import { cite, guessing, nearest, replacing } from '../../language/mistakes/suggest';
import { listInWords, type Span } from '../../language/text';

export function badFeature(word: Word): Mistake {
  const message = `${cite(word.text)} is not a feature. Write an attribute with its value, as in cas=nom, +pl or -pl.`;
  return { span: word, message };
}

export function repeatedAttribute(word: Word, attribute: string): Mistake {
  return {
    span: word,
    message: `This structure already gives ${cite(attribute)} a value. Keep one of the two.`,
  };
}

export function misplacedChoice(word: Word): Mistake {
  const message =
    `${cite(word.text)} leaves a choice of values, which only the “inputs” line can do. ` +
    'Give it one value here.';
  return { span: word, message };
}

export function misplacedVariable(word: Word): Mistake {
  const message = `${cite(word.text)} has a variable, which only the pattern of a constraint can have. Write + or - here.`;
  return { span: word, message };
}

export function badItem(span: Span): Mistake {
  return { span, message: 'An item is a form and then one feature structure, as in: item -t [cat=agr +pl]' };
}

export function silentItem(form: Word): Mistake {
  const message = 'An item needs a form, without spaces. Write a silent affix as ∅- or -∅.';
  return { span: form, message };
}

export function twoHyphens(form: Word): Mistake {
  const message =
    `${cite(form.text)} has a hyphen at both ends. ` +
    'A prefix ends in one, a suffix starts with one, and a stem has none.';
  return { span: form, message };
}

export function wrongStatus(span: Span, form: string, status: string): Mistake {
  return {
    span,
    message: `Its hyphen, or the lack of one, makes ${cite(form)} a ${status}. Remove “status” from its features.`,
  };
}

export function tooManyItems(span: Span, most: number): Mistake {
  return {
    span,
    message: `A vocabulary can have up to ${most.toLocaleString('en')} items. Split the analysis into several.`,
  };
}

export function noItems(span: Span): Mistake {
  return {
    span,
    message: 'List the vocabulary on indented lines below this one, as in: item -t [cat=agr +pl]',
  };
}

export function unknownItem(word: Word, forms: readonly string[], names: readonly string[]): Mistake {
  const guess =
    forms.find((form) => form.replaceAll('-', '') === word.text) ?? nearest(word.text, [...forms, ...names]);
  const advice = 'Write an item with its hyphen, or features in square brackets, as in [status=stem].';
  return guessing(word, `${cite(word.text)} is not an item, class or pattern of this file.`, guess, advice);
}

export function matchesNoItem(bundle: Word): Mistake {
  return {
    span: bundle,
    message: `No item has all the features of ${cite(bundle.text)}, so it matches nothing.`,
  };
}

export function attributeOfNoItem(word: Word, known: readonly string[]): Mistake {
  const problem = `No item has the attribute ${cite(word.text)}, so nothing can express it.`;
  return guessing(word, problem, nearest(word.text, known), 'Add it to an item, or remove it here.');
}

export function nothingToParse(keyword: Word): Mistake {
  return { span: keyword, message: 'Name the attributes that must be expressed, as in: parse cas pl' };
}

export function valueInParse(word: Word, attributes: string): Mistake {
  const message = '“parse” takes attributes alone, without values or brackets, as in: parse cas pl';
  return { span: word, message, ...(attributes !== '' && { fix: replacing(word, attributes) }) };
}

export function directionOverItems(span: Span): Mistake {
  const message =
    'Items have no locations in the input, so only “parse” can be compared in a direction. ' +
    'Remove it, or use “place” to order items.';
  return { span, message };
}

export function placeAsBlocker(name: Word, outranked: readonly string[]): Mistake {
  const names = listInWords(outranked.length > 3 ? [...outranked.slice(0, 3), 'others'] : outranked);
  const message =
    `${cite(name.text)} can outrank ${names}, so it may keep an item out of the word instead of placing ` +
    'it (Trommer 1999, section 1.9.2). ' +
    'To have it only order items, rank it below every “parse” and “block” constraint.';
  return { span: name, message };
}

export function notStructures(span: Span): Mistake {
  const message =
    'An input here is a list of feature structures, each in square brackets, as in: [cat=v] [cat=agr +1 -pl]';
  return { span, message };
}

export function badInputs(span: Span): Mistake {
  const message =
    'The possible inputs are feature structures, with ?, | and round brackets, as in: inputs [cat=v] [cat=agr ±pl]?';
  return { span, message };
}

export function tooManyStructures(span: Span, most: number): Mistake {
  const message =
    `This line stands for more than ${most.toLocaleString('en')} different structures. ` +
    'Leave fewer values open.';
  return { span, message };
}

export function ambiguousWord(form: Word, readings: readonly string[]): Mistake {
  const message =
    `${cite(form.text)} can be cut into items in several ways, ` +
    `such as ${listInWords(readings.slice(0, 2).map(cite))}. Write it with its hyphens.`;
  return { span: form, message, fix: replacing(form, readings[0]) };
}
