import type { Mistake, Word } from '../../language/document';
import type { Span } from '../../language/text';

export function secondRed(span: Span): Mistake {
  return {
    span,
    message: 'An input can hold only one RED. Remove this one, or give it an input of its own.',
  };
}

export function unhyphenatedRed(span: Span, at: number): Mistake {
  return {
    span,
    message: 'Set RED off from its neighbours with hyphens, as in “RED-tak”, “tak-RED” or “ma-RED-tak”.',
    fix: { title: 'Add the hyphen', edits: [{ from: at, to: at, insert: '-' }] },
  };
}

export function emptyBase(span: Span): Mistake {
  return {
    span,
    message:
      'RED has nothing to copy here. Give it a base with at least one segment, as in “RED-tak” or “tak-RED”.',
  };
}

export function bracesWithoutRed(span: Span): Mistake {
  return {
    span,
    message:
      'Braces mark the base of RED, and this input has no RED. Add one, as in “RED-{tak}-an”, or remove them.',
  };
}

export function unpairedBrace(brace: Word): Mistake {
  return {
    span: brace,
    message: `This “${brace.text}” is out of place. One pair of braces goes round the base, as in “RED-{tak}-an”.`,
  };
}

export function baseApartFromRed(span: Span): Mistake {
  return {
    span,
    message:
      'The base in braces must stand next to RED, with just a hyphen between them, as in “RED-{tak}-an” or “ma-{tak}-RED”.',
  };
}

export function redInOutput(span: Span): Mistake {
  return {
    span,
    message: 'RED belongs in the input. In an output, spell the reduplicant out, as in “tak-takki”.',
  };
}

export function wordsAfterReduplicate(span: Span): Mistake {
  return {
    span,
    message:
      '“reduplicate” stands alone on its line. The place of RED in each input makes it a prefix or a ' +
      'suffix, and the ranking decides how much is copied.',
    fix: { title: 'Remove the rest of the line', edits: [{ ...span, insert: '' }] },
  };
}

export function hyphenAsSegment(span: Span): Mistake {
  return {
    span,
    message:
      'With “reduplicate”, “-” is the mark between morphemes, but this file makes it a segment. ' +
      'Remove it from the segments.',
  };
}
