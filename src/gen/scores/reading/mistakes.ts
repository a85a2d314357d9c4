// Mistakes in an analysis with `gen score`.
import type { Mistake, Word } from '../../../language/document';
import { cite, guessing, nearest, replacing, runTogether } from '../../../language/mistakes/suggest';
import { listInWords, type Span } from '../../../language/text';

const ADD_REDUPLICATE = 'Add the line “reduplicate” under “gen score”.';

export function noTiers(span: Span): Mistake {
  return {
    span,
    message: 'A score needs tiers. Name them in an indented line under “gen score”, as in: tiers C V',
  };
}

export function badTierName(word: Word): Mistake {
  const message =
    `${cite(word.text)} cannot name a tier. ` +
    'Use only letters and digits, with spaces between names, and none of: and or INS DEL RDEL RED BASE';
  return { span: word, message };
}

export function repeatedTier(word: Word): Mistake {
  return { span: word, message: `The tier ${cite(word.text)} is named twice. Remove one.` };
}

export function tooManyTiers(span: Span, limit: number): Mistake {
  return { span, message: `The limit is ${limit} tiers. Leave out those that no constraint needs.` };
}

export function unknownTier(word: Word, names: readonly string[], tiers: readonly string[]): Mistake {
  const guess = nearest(word.text, names) ?? runTogether(word.text, names)?.join(' ');
  const advice = `The tiers are ${listInWords(tiers)}; add it to the “tiers” line if it is new.`;
  return guessing(word, `There is no tier ${cite(word.text)}.`, guess, advice);
}

export function expected(span: Span, what: string, example: string): Mistake {
  return { span, message: `This line needs ${what}, as in: ${example}` };
}

export function standsAlone(keyword: Word, rest: Span): Mistake {
  const message =
    `In a score, “${keyword.text}” stands alone on its line and applies to every tier. ` +
    'Use constraints to limit it.';
  return {
    span: rest,
    message,
    fix: replacing({ from: keyword.to, to: rest.to }, '', 'Remove the rest of the line'),
  };
}

export function reservedSymbol(word: Word): Mistake {
  const message =
    `${cite(word.text)} cannot be a symbol here, since “?”, ` +
    '“-” and braces have their own meaning in the forms of a score. ' +
    'Choose another, such as “ʔ” for a glottal stop.';
  return { span: word, message };
}

export function repeatedSymbol(word: Word): Mistake {
  return {
    span: word,
    message: `${cite(word.text)} is already a segment of this file. Choose another symbol.`,
  };
}

export function sameTiers(word: Word, other: string): Mistake {
  const message =
    `${cite(word.text)} has the same tiers as ${cite(other)}, so no score could tell them apart. ` +
    'Add a tier to one of them.';
  return { span: word, message };
}

export function repeatedBrackets(word: Word): Mistake {
  return {
    span: word,
    message: `The tier ${cite(word.text)} already has brackets. Remove one of the two lines.`,
  };
}

export function missingBody(name: Word): Mistake {
  const message = `Say what ${cite(name.text)} asks for, after “=”, as in: constraint Onset = σ[ -> C[`;
  return { span: name, message };
}

export function stringBody(word: Word): Mistake {
  const message =
    `${cite(word.text)} has no meaning in a score. ` +
    'A constraint here is an implication, such as σ[ -> C[, or a clash, such as ]C ⊥ C[, ' +
    'and its violations are counted.';
  return { span: word, message };
}

export function missingEvent(span: Span): Mistake {
  const message =
    'An event is missing here. Write x for the inside of a constituent, x[ for its start or ]x for its end.';
  return { span, message };
}

export function misplacedBracket(word: Word, guess: string | undefined): Mistake {
  const problem = `${cite(word.text)} is not an event: the start of x is x[ and its end is ]x.`;
  return guessing(word, problem, guess, 'Put spaces between events, and none next to a bracket.');
}

export function wrongJoint(word: Word, side: 'left' | 'right'): Mistake {
  const message =
    side === 'left'
      ? `Expected “and”, “⊥” or “->” before ${cite(word.text)}. ` +
        'All the events on the left must hold together; for a choice among them, write two constraints.'
      : `Expected “or” before ${cite(word.text)}. ` +
        'Any one event after “->” is enough; to ask for several, write a constraint for each.';
  return { span: word, message };
}

export function wrongConnective(word: Word, side: 'left' | 'right'): Mistake {
  const message =
    side === 'left'
      ? '“or” belongs after “->”. For a choice on the left, write two constraints.'
      : `Only “or” joins the events after “->”. In place of ${cite(word.text)}, write a second constraint.`;
  return { span: word, message };
}

export function nothingImplied(arrow: Word): Mistake {
  return { span: arrow, message: 'Nothing follows the arrow, so this constraint is read as a clash.' };
}

export function tooManyEvents(span: Span, limit: number): Mistake {
  return { span, message: `The limit is ${limit} events in a constraint. Split it into several.` };
}

export function needsReduplicate(word: Word): Mistake {
  return { span: word, message: `${cite(word.text)} is about reduplication. ${ADD_REDUPLICATE}` };
}

export function unknownSegment(word: Word, form: Word, symbols: readonly string[]): Mistake {
  const problem = `${cite(form.text)} holds ${cite(word.text)}, which no “spell” line declares.`;
  const advice = `Add a line such as: spell ${word.text} = C`;
  return guessing(word, problem, nearest(word.text, symbols), advice);
}

export function markInInput(form: Word, mark: string): Mistake {
  const message =
    `${cite(mark)} is written only in outputs. ` +
    'To give an input such structure, write it as a score, with an indented row such as: _σ [ + + + ]';
  return { span: form, message };
}

export function misplacedHyphen(form: Word): Mistake {
  const message =
    'Hyphens and braces stand only at the edges of RED and its base, as in RED-taki or ma-RED-{tak}-an.';
  return { span: form, message };
}

export function badReduplication(form: Word): Mistake {
  const message =
    'An input has one RED, joined by a hyphen to a base that is not empty, as in RED-taki, taki-RED or ma-RED-{tak}-an.';
  return { span: form, message };
}

export function notATwin(word: Word, twins: readonly string[]): Mistake {
  const problem = 'A line under an input is “try” with an output, or the row of an underlying tier.';
  const guess = twins.find((twin) => twin === `_${word.text}`) ?? nearest(word.text, [...twins, 'try']);
  return guessing(word, problem, guess, `The rows are ${listInWords(twins)}.`);
}

export function repeatedRow(word: Word): Mistake {
  return { span: word, message: `This input already has a row for ${cite(word.text)}. Join the two.` };
}

export function notATierSymbol(word: Word): Mistake {
  return {
    span: word,
    message: `A row holds only the marks [ + | ] and -, so ${cite(word.text)} cannot stand in it.`,
  };
}

export function illBracketed(word: Word, isInside: boolean): Mistake {
  const message = isInside
    ? `A constituent is still open at this ${cite(word.text)}. ` +
      'Close it with “]”, or write “|” where one ends and the next starts.'
    : `No constituent is open at this ${cite(word.text)}. Start one with “[”, or write “-”.`;
  return { span: word, message };
}

export function unclosedRow(span: Span): Mistake {
  return { span, message: 'The last constituent of this row never ends. Close it with “]”.' };
}

export function unevenRow(span: Span, length: number, wanted: number): Mistake {
  const message =
    `The rows of a score are of one length, but this has ${length} marks and the first has ${wanted}. ` +
    'Fill the shorter with “-”.';
  return { span, message };
}
