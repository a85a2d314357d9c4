// Mistakes in `theory`, `weights` and `prior`.
import type { Mistake, Word } from '../document';
import { listInWords, type Span } from '../text';
import { THEORIES, type Theory } from '../theories';
import { cite, guessing, inserting, nearest, replacing } from './suggest';

const OTHER_NAMES = new Map(
  Object.entries({ hg: 'harmonic', nhg: 'noisy', me: 'maxent', stot: 'stochastic', optimality: 'ot' }),
);

export function unknownTheory(word: Word): Mistake {
  const advice = `The theories are ${listInWords(THEORIES)}.`;
  if (word.text === '') return { span: word, message: `Name a theory here. ${advice}` };
  const guess = OTHER_NAMES.get(word.text.toLowerCase()) ?? nearest(word.text, THEORIES);
  return guessing(word, `There is no theory named ${cite(word.text)}.`, guess, advice);
}

export function noiseWithout(span: Span, theory: Theory): Mistake {
  const message = `“${theory}” has no noise. Only “noisy” and “stochastic” take it.`;
  return { span, message, fix: replacing(span, '', 'Remove it') };
}

export function unknownSetting(word: Word, known: readonly string[]): Mistake {
  const advice = `Only ${listInWords(known.map(cite))} can follow, with a number.`;
  return guessing(word, `${cite(word.text)} has no meaning here.`, nearest(word.text, known), advice);
}

export function settingTwice(word: Word): Mistake {
  return { span: word, message: `${cite(word.text)} is given twice. Take one of them out.` };
}

export function emptyPrior(span: Span): Mistake {
  return { span, message: 'Give a mean, a standard deviation or both, as in “prior mean 0 sd 10”.' };
}

export function missingNumber(after: Word): Mistake {
  const message = `A number should follow ${cite(after.text)}, such as 2 or 1.5.`;
  return { span: after, message, fix: inserting(after.to, ' 1', 'Add the number 1') };
}

export function notANumber(word: Word): Mistake {
  if (/^[=:]$/.test(word.text)) {
    const message = `The number follows the name, with no ${cite(word.text)}.`;
    return { span: word, message, fix: replacing(word, '', 'Remove it') };
  }
  const guess = /^\d+,\d+$/.test(word.text) ? word.text.replace(',', '.') : undefined;
  return guessing(word, `${cite(word.text)} is not a number.`, guess, 'Write a decimal, such as 2 or 1.5.');
}

export function notPositive(span: Span, setting: string): Mistake {
  return { span, message: `${cite(setting)} is a standard deviation, so it must be above 0.` };
}

export function weightedTwice(name: Word): Mistake {
  return { span: name, message: `${cite(name.text)} has two weights. Take one of them out.` };
}

export function missingComma(word: Word, at: number): Mistake {
  const message = `Put a comma before ${cite(word.text)}, or start a new line.`;
  return { span: word, message, fix: inserting(at, ',', 'Add a comma') };
}

export function negativeWeight(name: string, number: Word): Mistake {
  const message =
    `${cite(name)} has a negative weight, which would reward its violations, perhaps without end. ` +
    'Give it 0 or more. Only listed tableaux and “theory stochastic” take less.';
  return { span: number, message, fix: replacing(number, '0') };
}

export function weightedDirection(span: Span, name: string, clause: string, theory: Theory): Mistake {
  const message =
    `${cite(name)} is compared “${clause}”, which has no meaning under “${theory}”, where violations are ` +
    'counted and weighed. Remove that clause, or use “theory ot”.';
  return { span, message };
}

export function maxentWithout(span: Span): Mistake {
  const message =
    '“maxent” works on listed tableaux and on Gen over strings, with no “grammar” and no “reduplicate”. ' +
    'For this Gen, use “harmonic”, “noisy” or “stochastic”.';
  return { span, message };
}

export function weightedLevels(span: Span, theory: Theory): Mistake {
  return { span, message: `Each level has a ranking, so “${theory}” does not apply. Use “theory ot”.` };
}

export function probableSteps(span: Span, theory: Theory): Mistake {
  const message = `“${theory}” gives probabilities, and does not apply to a “serial” derivation. Use “ot” or “harmonic”.`;
  return { span, message };
}
