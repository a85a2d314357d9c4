import type { Mistake, Word } from '../../language/document';
import { cite } from '../../language/mistakes/suggest';
import type { Span } from '../../language/text';

export function notInDerivation(keyword: Word, beside: string): Mistake {
  const message = `${cite(keyword.text)} cannot be used with ${cite(beside)}. Remove one of them.`;
  return { span: keyword, message };
}

export function mapAsStep(keyword: Word): Mistake {
  const message =
    '“map” rewrites a whole word, so it cannot be used with “serial”. Write each change as a “step” line, ' +
    'as in: step d:t';
  return { span: keyword, message };
}

export function headedFeet(keyword: Word): Mistake {
  const message =
    'No step of “serial” chooses the main stress, so “feet” cannot stand alone. Write: feet plain';
  const edits = [{ from: keyword.from, to: keyword.to, insert: 'feet plain' }];
  return { span: keyword, message, fix: { title: 'Write “feet plain”', edits } };
}

export function stepWithoutSerial(keyword: Word): Mistake {
  return {
    span: keyword,
    message: '“step” needs the line “serial” under “gen”. Add it, or remove this line.',
  };
}

export function textAfterSerial(span: Span): Mistake {
  return { span, message: '“serial” stands alone on its line. Put each operation on a line of its own.' };
}

export function badLevel(span: Span): Mistake {
  return { span, message: 'A level has a name of one word and a ranking, as in: level Stem = Max >> Dep' };
}

export function rankBesideLevels(keyword: Word): Mistake {
  const message =
    'Each “level” has its own ranking, so “rank” cannot stand beside them. Remove it, or make it a level.';
  return { span: keyword, message };
}

export function twoLevels(span: Span, morpheme: string, levels: readonly string[]): Mistake {
  const message = `${cite(morpheme)} has the labels of the levels ${levels.map((name) => cite(name)).join(' and ')}, and can join at only one. Remove the others.`;
  return { span, message };
}

export function lateBetweenEarly(span: Span, morpheme: string, level: string): Mistake {
  const message =
    `${cite(morpheme)} joins at the level ${cite(level)}, so it cannot stand between two parts that join earlier. ` +
    'Write it before or after them.';
  return { span, message };
}
