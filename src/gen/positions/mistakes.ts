import type { Mistake, Word } from '../../language/document';
import { cite, guessing, nearest } from '../../language/mistakes/suggest';
import type { Span } from '../../language/text';

const EXAMPLE = 'position m = C';

export function noPositions(span: Span): Mistake {
  return {
    span,
    message: `“gen positions” needs its positions on indented lines below, such as: ${EXAMPLE}`,
  };
}

export function notAPositionLine(keyword: Word): Mistake {
  return guessing(
    keyword,
    `${cite(keyword.text)} has no place under “gen positions”.`,
    nearest(keyword.text, ['position']),
    `Any segment may already stay unparsed, and any position unfilled. Each line here is like: ${EXAMPLE}`,
  );
}

export function badPosition(span: Span): Mistake {
  return {
    span,
    message: `A position needs a name, and the one segment that is pronounced when it is unfilled, as in: ${EXAMPLE}`,
  };
}

export function positionNameTaken(name: Word, what: string): Mistake {
  return {
    span: name,
    message:
      `${cite(name.text)} is already ${what}, so a constraint could not tell which is meant. ` +
      'Give this position another name.',
  };
}

export function notASegment(word: Word): Mistake {
  return {
    span: word,
    message:
      `${cite(word.text)} is not a segment of this file. ` +
      'Name the one segment that is pronounced when this position is unfilled.',
  };
}

export function tooManyPositions(span: Span, most: number): Mistake {
  return {
    span,
    message:
      `With this many segments, an analysis can have at most ${most} ` +
      `${most === 1 ? 'position' : 'positions'}. Leave out some segments or some positions.`,
  };
}

export function noGrammar(span: Span): Mistake {
  return {
    span,
    message:
      '“gen positions” needs a “grammar” that says how positions make a tree, with indented rules such as: S -> m p m',
  };
}

export function notAPosition(span: Span, rule: string, positions: readonly string[]): Mistake {
  return {
    span,
    message:
      'Under “gen positions”, a rule holds only categories and positions, ' +
      `and ${cite(rule)} holds something else. The positions are: ${positions.join(' ')}`,
  };
}

export function tupleOfPositions(span: Span): Mistake {
  return {
    span,
    message:
      'A position structure is a plain tree, so its rules cannot make tuples. Write this rule without < and >.',
  };
}

export function markInInput(form: Word, mark: string): Mistake {
  return {
    span: form,
    message:
      `${cite(mark)} is a mark, and positions hold only segments. ` +
      'Leave it out of this input, or declare it as a segment.',
  };
}
