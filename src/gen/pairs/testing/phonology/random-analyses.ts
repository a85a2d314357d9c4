// Writes random analyses, each small enough to enumerate.
import type { Dice } from './dice';
import { ConstraintWriter, type Vocabulary } from './random-constraints';
import { METRICAL, SEGMENTAL, STANDARD, SYLLABIC } from './standard';

const ROWS: Record<string, string> = {
  t: '- - - - - + -',
  d: '- - - + - + -',
  a: '+ + - + - - -',
  p: '- - - - + - -',
  m: '- + + + + - -',
  n: '- + + + - + -',
  o: '+ + - + 0 - +',
};

const LINES = [
  'delete Segment',
  'delete V',
  'delete C',
  'vary voice',
  'vary place',
  'vary place long',
  'change a to t o',
  'insert a',
  'insert t',
];
const CORRESPONDENCE = [
  'swap C with V',
  'swap Segment with Segment',
  'swap t d with C',
  'fuse C with C',
  'fuse [+nas] with [-son]',
  'fuse V with Segment',
  'split C',
  'split Segment',
];
const SYLLABLES = ['', '', ' C? V C?', ' C? V V? C?', ' C V', ' Segment{1,2}', ' C* V* C?', ' Segment'];

export const AT_MOST_ONE_INSERTION = 'shape (Segment:)* (0:Segment)? (Segment:)*';
const ALL_COMPARISONS = ['', '', '', 'at most 1', 'at most 2', 'left-to-right', 'right-to-left'];

export interface Options {
  structure: 'none' | 'syllables' | 'feet';
  morphemes: boolean;
  /** The most lines of Gen that change, delete or insert, and the most that swap, fuse or split. */
  lines: number;
  correspondence: number;
  segments?: string[];
  /** Changes what the constraints may name. */
  adapt?(words: Vocabulary): Vocabulary;
}

export interface Written {
  /** All but the input. */
  text: string;
  input: string;
}

function block(head: string, lines: string[]): string[] {
  return lines.length > 0 ? [head, ...lines.map((line) => `  ${line}`)] : [];
}

/** The lines that declare the segments and their node. */
export function header(segments = Object.keys(ROWS)): string[] {
  const rows = segments.map((one) => `${one} ${ROWS[one]}`);
  return [...block('features syl son nas voice lab cor long', rows), 'node place = lab cor'];
}

export function form(dice: Dice, least: number, most: number, segments = Object.keys(ROWS)): string {
  const vowels = segments.filter((one) => ROWS[one].startsWith('+'));
  const start = dice.below(2);
  return dice
    .some(least, most, (at) => dice.pick(at % 2 === start && !dice.oneIn(4) ? vowels : segments))
    .join('');
}

function prosodyLines(dice: Dice, structure: Options['structure']): string[] {
  if (structure === 'none') return [];
  return [
    ...(structure === 'feet' && dice.oneIn(5) ? [] : [`syllables${dice.pick(SYLLABLES)}`]),
    ...(dice.oneIn(4) ? [`heavy ${dice.pick(['C* V V? [+son]', 'C Segment+', 'C* [+long] C*'])}`] : []),
    ...(structure === 'feet' ? [dice.pick(['feet', 'feet plain'])] : []),
  ];
}

function lexiconLines(dice: Dice): string[] {
  const allomorph = (): string => (dice.oneIn(6) ? '""' : form(dice, 1, 2));
  const entry = (name: string): string => {
    const forms = dice.oneIn(2) ? [...new Set(dice.some(2, 3, allomorph))] : [form(dice, 1, 2)];
    const extras = [dice.oneIn(2) && 'L', dice.oneIn(6) && 'Root', dice.oneIn(3) && 'movable'];
    return [name, '=', forms.join(' | '), ...extras.filter(Boolean)].join(' ');
  };
  return [entry('A'), entry('B'), `D = ${form(dice, 1, 1)} L`];
}

function inputOf(dice: Dice, { structure, morphemes, segments }: Options, marked: boolean): string {
  const marks = { none: marked ? ['%'] : [], syllables: ['.'], feet: ['ˈ', 'ˈ', 'ˌ', '.'] }[structure];
  const withMark = (text: string): string => {
    const at = dice.below(text.length);
    const mark = marks.length > 0 && dice.oneIn(2) ? dice.pick(marks) : '';
    return text.slice(0, at) + mark + text.slice(at);
  };
  if (!morphemes) return withMark(form(dice, 3, 5, segments));
  const part = (): string =>
    (dice.oneIn(5) ? '√' : '') + (dice.oneIn(2) ? dice.pick(['A', 'B', 'A', 'D']) : form(dice, 1, 2));
  return dice.some(2, 3, part).join(dice.pick(['+', '+', '-']));
}

function vocabularyOf(dice: Dice, options: Options, gen: string[], lexicon: string[]): Vocabulary {
  const { structure, morphemes } = options;
  const made = { swap: 'Swapped', fuse: 'Fused', split: 'Split' };
  const labels = [
    ...['First', 'Last', 'Changed', 'Root'],
    ...(morphemes ? ['Affix', 'Prefix', 'Suffix', 'A', 'B', 'L'] : []),
    ...(structure === 'none'
      ? []
      : ['Onset', 'Nucleus', 'Coda', 'Peak', 'Initial', 'Final', 'Heavy', 'Light']),
    ...(structure === 'feet' ? ['Stressed', 'Footed', 'Accented'] : []),
  ];
  const operations = Object.entries(made).filter(([word]) => gen.some((line) => line.startsWith(word)));
  const lengths = (line: string): Set<number> =>
    new Set(line.match(/(?<=[=|] )\S+/g)?.map((one) => one.replace('""', '').length));
  const isUneven = lexicon.some((line) => lengths(line).size > 1);
  const byStructure = { none: SEGMENTAL, syllables: SYLLABIC, feet: METRICAL }[structure];
  const available = structure === 'feet' ? STANDARD : { ...SEGMENTAL, ...byStructure };
  const standard = [
    ...dice.subset(5, 5, Object.keys(byStructure)),
    ...dice.subset(4, 4, Object.keys(available)),
  ];
  return {
    segments: options.segments ?? Object.keys(ROWS),
    labels: [...dice.subset(3, 5, labels), ...operations.map(([, label]) => label)],
    marks: { none: [], syllables: ['.'], feet: ['.', '"("', '")"', 'ˈ', 'ˌ'] }[structure],
    standard: [...new Set([...standard, ...(morphemes ? ['Priority'] : [])])],
    domains: ['segment', 'morpheme', 'word', ...(structure === 'none' ? [] : ['syllable', 'syllable'])],
    comparisons: ALL_COMPARISONS.filter((one) => !isUneven || !one.includes('-to-')),
    scopes: ['input'],
  };
}

export function randomAnalysis(dice: Dice, options: Options): Written {
  const { structure, segments = Object.keys(ROWS), adapt = (words) => words } = options;
  const usable = (line: string): boolean => segments.includes('o') || !line.includes(' o');
  const gen = [
    ...prosodyLines(dice, structure),
    ...dice.subset(structure === 'none' ? 1 : 0, options.lines, LINES.filter(usable)),
    ...dice.subset(Math.min(1, options.correspondence), options.correspondence, CORRESPONDENCE),
  ];
  const lexicon = options.morphemes ? lexiconLines(dice) : [];
  const words = adapt(vocabularyOf(dice, options, gen, lexicon));
  if (gen.some((line) => line.startsWith('insert'))) gen.push(AT_MOST_ONE_INSERTION);
  if (dice.oneIn(5)) gen.push(`shape ${new ConstraintWriter(dice, words).whole()}`);
  const marked = structure === 'none' && !options.morphemes && !options.adapt && dice.oneIn(3);
  const writer = new ConstraintWriter(dice, marked ? { ...words, marks: ['%'] } : words);
  const lines = [
    ...header(segments),
    ...(marked ? ['marks %'] : []),
    ...block('morphemes', lexicon),
    ...block('gen', gen),
    ...writer.write((name) => STANDARD[name]),
  ];
  return { text: `${lines.join('\n')}\n`, input: inputOf(dice, options, marked) };
}
