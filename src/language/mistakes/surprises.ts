// Warnings of what is valid, but is seldom what was meant.
import type { Fix } from '../analysis';
import type { Document, Mistake, Word } from '../document';
import { DOT, prosodicMarks } from '../prosodic-marks';
import type { Line } from '../statements';
import { listInWords, listSome, type Span } from '../text';
import { writeSymbol } from '../tokens';
import { addingGenLine } from './phonology';
import { everywhere } from './spellings';
import { cite, guessing, lookalike, replacing } from './suggest';

const IPA_LOOKALIKES = ['ʔ', 'ə', 'ɛ', 'ɣ', 'ǃ', ...'aeopcx'];

/** @param canSyllabify whether `syllables` or `feet` would work with no pattern of the user's */
export function absentMarks(
  name: Word,
  marks: readonly string[],
  document: Document,
  canSyllabify: boolean,
): Mistake {
  const problem = `${cite(name.text)} names ${listSome(marks.map(cite), 5)}, which no candidate of any input here holds.`;
  const them = marks.length > 1 ? 'them' : 'it';
  const advice = `a “shape” that places ${them} under “gen”, or write ${them} in an input.`;
  const placed = prosodicMarks(new Set(['feet']));
  if (!canSyllabify || !marks.every((mark) => placed.includes(mark)))
    return { span: name, message: `${problem} Add ${advice}` };
  const line = marks.every((mark) => mark === DOT) ? 'syllables' : 'feet';
  return { span: name, message: `${problem} Add “${line}” or ${advice}`, fix: addingGenLine(document, line) };
}

export function looseBrackets(span: Span, brackets: readonly string[], document: Document): Mistake {
  const [opens, closes] = brackets.map(writeSymbol);
  const shape = `shape (Segment | ${opens} Segment+ ${closes})*`;
  const message =
    `No “shape” pairs ${listInWords(brackets.map(cite))}, so Gen inserts them anywhere, unmatched or round nothing. ` +
    `${brackets[0] === '(' ? 'For feet, write “feet” instead; otherwise add' : 'Add'}: ${shape}`;
  return { span, message, fix: addingGenLine(document, shape) };
}

function featureless(segment: string): string {
  return `${cite(segment)} has no features, so it has no + or - value in any bundle, and is not in the built-in C or V.`;
}

/** @param uses its places, if no line declares it */
export function notOfTheIpa(segment: Word, uses: readonly Span[]): Mistake {
  const small = /^[A-Z]$/.test(segment.text) && uses.length > 0 ? segment.text.toLowerCase() : undefined;
  const meant = lookalike(segment.text, IPA_LOOKALIKES) ?? small;
  const advice = meant ? `Write the IPA letter ${cite(meant)}` : 'Write it in the IPA';
  return {
    span: segment,
    message: `${featureless(segment.text)} ${advice}, or give the segments a “features” table.`,
    ...(meant && uses.length > 0 && { fix: everywhere(uses, meant) }),
  };
}

/** @param isAlone whether the file has no other segment */
export function sigmaAsSegment(
  sigma: Word,
  document: Document,
  syllables: Line | undefined,
  isAlone: boolean,
): Mistake {
  const others = (syllables && document.slice(syllables.rest)) || 'C* V C*';
  const line = isAlone ? 'syllables σ' : `syllables ${others} | σ`;
  return {
    span: sigma,
    message: `Gen builds syllables round vowels, and “σ” is none. To let it be a whole syllable, write: ${line}`,
    fix: syllables ? replacing(syllables.span, line, `Write “${line}”`) : addingGenLine(document, line),
  };
}

export function notInTheTable(segment: Word): Mistake {
  return {
    span: segment,
    message: `${featureless(segment.text)} Give it a row under “features”, with 0 where it has no value.`,
  };
}

export function nameReadAsLetters(part: Word, letter: string, guess: string | undefined): Mistake {
  return guessing(
    part,
    `No morpheme is named ${cite(part.text)}, so it is read as segments, and ${cite(letter)} has no features.`,
    guess,
    'Give it a form under “morphemes”, or write it in the IPA.',
  );
}

export interface Tie {
  input: string;
  from: string;
  /** The outcome that changes just `features`, and one that changes more. */
  nearest: string;
  further: string;
  features: readonly string[];
}

/** @param isEnough whether that one `vary` line settles all the ties that were found */
export function changeForVary(span: Span, tie: Tie, isEnough: boolean): Mistake {
  const line = `vary ${tie.features.join(' ')}`;
  const message =
    `This lets any segment of the first list become any of the second, so in ${cite(tie.input)} winners tie: ` +
    `${cite(tie.from)} becomes ${cite(tie.further)} as well as ${cite(tie.nearest)}. ` +
    `To change only ${listInWords(tie.features)}, write: ${line}`;
  return { span, message, fix: isEnough ? replacing(span, line) : undefined };
}

function offerOfMorphemes(span: Span, problem: string, fix: Fix | undefined): Mistake {
  const advice = 'Take it out of “marks”, and it parts morphemes without standing in any candidate.';
  const labels = fix ? '' : ' In patterns, use the labels Root, Affix, First and Last in its place.';
  return { span, message: `“+” is declared as a mark, ${problem}. ${advice}${labels}`, fix };
}

export function boundaryNotAttested(span: Span, form: string, fix?: Fix): Mistake {
  return offerOfMorphemes(span, `but the attested form ${cite(form)} lacks it`, fix);
}

export function boundaryTies(span: Span, winners: readonly string[], fix?: Fix): Mistake {
  const problem = `so ${listSome(winners.map(cite), 3)} tie, and differ only in where it stands`;
  return offerOfMorphemes(span, problem, fix);
}
