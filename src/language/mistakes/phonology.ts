// Mistakes in morphemes, labels, nodes, syllables and feet.
import type { Fix } from '../analysis';
import type { Document, Mistake, Word } from '../document';
import { listInWords, listSome, type Span } from '../text';
import { cite, guessing, inserting, nearest, replacing } from './suggest';

const MORPHEME = 'PL = z';

export function badMorpheme(span: Span): Mistake {
  return { span, message: `Each line under “morphemes” has a name, “=” and a form, as in: ${MORPHEME}` };
}

export function missingAllomorph(sign: Word): Mistake {
  return {
    span: sign,
    message: `A form should follow this ${cite(sign.text)}. Write ∅ for one with no segments.`,
  };
}

export function misplacedAllomorph(sign: Word): Mistake {
  return {
    span: sign,
    message: 'The forms of a morpheme come before its labels, and have no spaces, as in: NOM = i | ka  Case',
  };
}

export function labelFromPlace(label: Word): Mistake {
  const message = `A morpheme is ${cite(label.text)} by where an input writes it, before the root or after, so it cannot be given that label.`;
  return { span: label, message, fix: replacing(label, '', 'Remove it') };
}

export function labelLikeKeyword(label: Word, meant: string): Mistake {
  return guessing(label, `${cite(label.text)} is read as a label of your own.`, meant, '');
}

export function labelLikeForm(label: Word): Mistake {
  const message = `${cite(label.text)} is read as a label. If it is an allomorph, put “|” before it; if not, give it a capital.`;
  return { span: label, message, fix: inserting(label.from, '| ', 'Make it an allomorph') };
}

export function misplacedRootSign(span: Span): Mistake {
  return { span, message: '“√” stands once, at the start of a morpheme. Put “+” before it, as in: in+√pata' };
}

export function emptyPart(span: Span, sign: string): Mistake {
  const where = sign === '√' ? 'after it' : 'on each side';
  return { span, message: `${cite(sign)} needs a morpheme ${where}. Add one, or remove the sign.` };
}

export function unevenAllomorphs(form: Span, morpheme: string, constraint: string): Mistake {
  const message =
    `The allomorphs of ${cite(morpheme)} differ in length, so their places in the input do not line up, ` +
    `and ${cite(constraint)} cannot be compared by direction. Let it count its violations instead.`;
  return { span: form, message };
}

export function unknownLabel(word: Word, known: readonly string[]): Mistake {
  const advice = `Give it to a morpheme under “morphemes”, or use one of: ${listSome(known, 30)}.`;
  return guessing(word, `There is no label named ${cite(word.text)}.`, nearest(word.text, known), advice);
}

export function valueOfLabel(word: Word): Mistake {
  return {
    span: word,
    message: `A pair has the label ${cite(word.text)} or lacks it, so write it bare, or with + or -.`,
  };
}

export function misplacedLabel(span: Span, label: string, place: string): Mistake {
  const message = `${cite(label)} is a label, and ${place} takes only symbols and features. Use it in a constraint, a “shape” or a “let”.`;
  return { span, message };
}

/** Adds a line under `gen`, and `gen` itself if the text has none. */
export function addingGenLine(document: Document, line: string): Fix | undefined {
  if (document.origin) return undefined;
  const opening = (pattern: RegExp): Span | undefined =>
    document.lines.find(({ from, to }) => pattern.test(document.code.slice(from, Math.min(to, from + 12))));
  const title = `Add “${line}” under “gen”`;
  const gen = opening(/^gen\s*$/);
  if (gen) return inserting(gen.to - Number(document.text[gen.to - 1] === '\r'), `\n  ${line}`, title);
  let at = document.lineAt(opening(/^(constraint|rank|always|input)\b/)?.from ?? 0);
  while (at > 0 && document.text.startsWith('//', document.lines[at - 1].from)) at--;
  return inserting(document.lines[at].from, `gen\n  ${line}\n\n`, title);
}

export function needsLine(span: Span, subject: string, line: string, document: Document): Mistake {
  return {
    span,
    message: `${subject} needs ${line}. Add the line “${line}” under “gen”.`,
    fix: addingGenLine(document, line),
  };
}

export function noSyllabicFeature(word: Word): Mistake {
  const message =
    `${cite(word.text)} stands for ${word.text === 'V' ? '[+syl]' : '[-syl]'}, and the “features” table has no column “syl”. ` +
    `Add one, or a line such as: class ${word.text === 'V' ? 'V = a i u' : 'C = p t k'}`;
  return { span: word, message };
}

export function vowelsAsPattern(span: Span): Mistake {
  return {
    span,
    message:
      'Syllables are built round “V”, which here is a longer pattern. Make it a class, as in: class V = a i u',
  };
}

export function markAsSegment(keyword: Word, mark: string): Mistake {
  const message = `${cite(keyword.text)} uses ${cite(mark)} as a mark, but this file makes it a segment. Remove it from the segments.`;
  return { span: keyword, message };
}

export function repeatedGenLine(keyword: Word, firstLine: number): Mistake {
  const advice = keyword.text === 'feet' ? 'Remove one.' : 'Join the two patterns with “|”.';
  return {
    span: keyword,
    message: `Gen has one ${cite(keyword.text)} line, and there is another on line ${firstLine}. ${advice}`,
  };
}

export function badFeet(word: Word): Mistake {
  const advice = 'Constraints such as FtBin and Trochee give feet their shape.';
  return guessing(
    word,
    '“feet” stands alone, or with the word “plain”.',
    nearest(word.text, ['plain']),
    advice,
  );
}

export function markInOperation(keyword: Word, mark: string): Mistake {
  return {
    span: keyword,
    message: `${cite(keyword.text)} works on segments, and ${cite(mark)} is a mark. Take it out of the list.`,
  };
}

export function notWith(word: Word, what: string, advice: string): Mistake {
  return { span: word, message: `${cite(word.text)} does not work together with ${what}. ${advice}` };
}

export function badNode(span: Span): Mistake {
  return { span, message: 'A node needs a name, “=” and its features, as in: node place = lab cor dor' };
}

export function valueOfNode(name: Word, sign: string): Mistake {
  const span = { from: name.from - sign.length, to: name.to };
  const message = `${cite(name.text)} is a node, which has no value of its own. Give it a variable, or name its features.`;
  return { span, message, fix: replacing(span, `α${name.text}`) };
}

export function tooManyValues(name: Word, limit: number): Mistake {
  return {
    span: name,
    message: `The segments have more than ${limit} sets of values under ${cite(name.text)}, which is the limit. Give it fewer features.`,
  };
}

export function variableOfTwoKinds(span: Span, letter: string, first?: string, second?: string): Mistake {
  const [a, b] = [first, second].map((node) =>
    node === undefined ? 'the value of a feature' : `the node ${cite(node)}`,
  );
  return {
    span,
    message: `${letter} stands for ${a}, so it cannot also stand for ${b}. Use another of α, β and γ for one of them.`,
  };
}

export function sharedVariable(span: Span, letter: string, patterns: readonly string[]): Mistake {
  const message =
    `${listInWords(patterns.map(cite))} both use ${letter}, so here they must agree on its value. ` +
    `If that is not meant, write ${letter === 'α' ? 'β' : 'α'} in one of them; if it is, put them in one “let”.`;
  return { span, message };
}
