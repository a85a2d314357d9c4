// The lines `syllables`, `heavy` and `feet` under `gen`.
import { readWholePattern } from './bodies';
import type { Document, Word } from './document';
import * as mistake from './mistakes/phonology';
import { anyNumberOf, EMPTY, factsOf, sequence, type Pattern } from './pattern';
import { prosodicMarks } from './prosodic-marks';
import type { Scope } from './scope';
import type { Line } from './statements';
import { Tokens } from './tokens';

export const PROSODY_KEYWORDS = ['syllables', 'heavy', 'feet'];

export interface Prosody {
  syllable: Pattern;
  /** If absent, those with a coda or a long nucleus. */
  heavy?: Pattern;
  feet?: 'headed' | 'plain';
  /** The marks that Gen places. */
  marks: number[];
  vowels: ReadonlySet<number>;
  long: ReadonlySet<number>;
  /** Whether no syllable has more than one segment, so that no dot is printed. */
  singleSegments: boolean;
  /** The lines as written, for saying what a form does not fit. */
  texts: { syllables: string; feet: string };
}

export function readProsody(scope: Scope, lines: readonly Line[]): Prosody | undefined {
  const { document, inventory } = scope;
  const [syllables, heavy, feet] = PROSODY_KEYWORDS.map((keyword) => soleLine(document, lines, keyword));
  const first = syllables ?? feet;
  if (!first)
    return heavy && void document.error(mistake.needsLine(heavy.keyword, '“heavy”', 'syllables', document));
  const names = prosodicMarks(new Set(lines.map(({ keyword }) => keyword.text)));
  const marks = names.flatMap((name) => inventory.numberOf(name) ?? []);
  for (const mark of marks.filter((one) => !inventory.marks.has(one)))
    document.error(mistake.markAsSegment(first.keyword, inventory.names[mark]));
  const isWritten = syllables && syllables.rest.from < syllables.rest.to;
  const syllable =
    document.recover(() => (isWritten ? patternOf(scope, syllables) : usualSyllable(scope, first.keyword))) ??
    EMPTY;
  return {
    syllable,
    heavy: heavy && document.recover(() => patternOf(scope, heavy)),
    feet: feet && kindOfFeet(document, feet),
    marks,
    vowels: document.recover(() => scope.vowels(first.keyword)) ?? new Set(),
    long: scope.having('long', '+') ?? new Set(),
    singleSegments: factsOf(syllable).longest <= 1,
    texts: {
      syllables: syllables ? document.slice(syllables.span) : 'syllables',
      feet: feet ? document.slice(feet.span) : '',
    },
  };
}

function soleLine(document: Document, lines: readonly Line[], keyword: string): Line | undefined {
  const [first, ...others] = lines.filter((line) => line.keyword.text === keyword);
  for (const other of others)
    document.error(mistake.repeatedGenLine(other.keyword, document.lineAt(first.span.from) + 1));
  return first;
}

function patternOf(scope: Scope, { keyword, rest }: Line): Pattern {
  const tokens = new Tokens(scope.document, rest);
  const pattern = readWholePattern(scope, tokens, keyword.text);
  tokens.finish();
  return pattern;
}

/** `C* V C*`. */
function usualSyllable(scope: Scope, keyword: Word): Pattern {
  const [consonant, vowel] = ['C', 'V'].map((text) =>
    scope.resolve({ ...keyword, kind: 'name', text }, 0, false),
  );
  return sequence(anyNumberOf(consonant), vowel, anyNumberOf(consonant));
}

function kindOfFeet(document: Document, { rest }: Line): Prosody['feet'] {
  const word = document.word(rest);
  if (word.text !== '' && word.text !== 'plain') document.error(mistake.badFeet(word));
  return word.text === 'plain' ? 'plain' : 'headed';
}
