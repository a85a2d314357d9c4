// Colours a text one line at a time. It never fails, so it works on whatever is half typed.
import { BUILT_IN_LABELS } from '../labels';
import type { Span } from '../text';
import { KEYWORDS } from '../tokens';
import {
  BODIES,
  GEN_KINDS,
  GEN_LINES,
  hasWord,
  PRIORITY,
  STATEMENTS,
  THEORY_NAMES,
  VOCABULARY_BODIES,
} from './keywords';

export type Colour = 'keyword' | 'name' | 'string' | 'feature' | 'operator' | 'comment' | 'prose' | 'plain';

/** Its offsets are within the line. Spaces belong to no token. */
export interface Token extends Span {
  colour: Colour;
}

/** What the indented lines that follow belong to. */
export interface Block {
  statement: string;
  /** The word after `gen`, or the first word of a constraint's body, or `named` if that is a constraint. */
  variety: string;
}

export const NO_BLOCK: Block = { statement: '', variety: '' };

type Rule = [pattern: RegExp, colour: Colour | ((word: string) => Colour)];

const QUOTED = /["“”](?:[^"“”]|["“”]{2})*["“”]?/y;
const RUN = /\S+/y;
const STRING: Rule = [QUOTED, 'string'];
const BUNDLE: Rule = [/\[[^\]]*\]?/y, 'feature'];

const SYMBOLS: Rule[] = [[/["“”][^"“”\s]+["“”]/y, 'string']];
const PATTERN: Rule[] = [
  STRING,
  BUNDLE,
  [/at\s+most\b|in\s+(BR|RED|BASE|input)\b/y, 'keyword'],
  [/->|[-=0](?![\p{L}\p{N}])|\{[\d, ]*\}|[→∅(){}<>|&~*+?:/_,#!]/uy, 'operator'],
  [/\$\p{L}+/uy, 'feature'],
  [/[^\s()[\]{}<>|&~*+?:/_,#!$"“”]+|\S/uy, (word) => (KEYWORDS.has(word) ? 'keyword' : 'plain')],
];
const LABEL: Rule = [
  new RegExp(`(?:${[...BUILT_IN_LABELS.keys()].join('|')})(?![\\p{L}\\p{N}-])`, 'uy'),
  'feature',
];
const LABELLED: Rule[] = [LABEL, ...PATTERN];
const NAMED: Rule[] = [[/per(\s+(segment|syllable|morpheme|word))?(?!\S)/y, 'keyword'], ...LABELLED];
const MORPHEME: Rule[] = [
  STRING,
  LABEL,
  [/movable(?!\S)/y, 'keyword'],
  [/[=|]/y, 'operator'],
  [/[^\s=|]+/y, 'plain'],
];
const TWO_LISTS: Rule[] = [[/with(?!\S)/y, 'keyword'], ...PATTERN];
const SCORE: Rule[] = [
  [/(and|or)(?!\S)/y, 'keyword'],
  [/->|_\|_|[→⊥[\]]/y, 'operator'],
  [/[^\s[\]]+/y, 'plain'],
];
const RANKING: Rule[] = [STRING, [/>>|[≫,]|\+(?!\S)/y, 'operator'], [/(?:(?!>>|≫|,(?!\S))\S)+/y, 'name']];
const NUMBER: Rule = [/[-+−]?\.?\d[\d.e+-]*(?![^\s,])/y, 'plain'];
const WEIGHTS: Rule[] = [[/(?:mean|sd)(?!\S)/y, 'keyword'], NUMBER, ...RANKING];
const THEORY: Rule[] = [
  [RUN, (word) => (word === 'noise' || hasWord(THEORY_NAMES, word) ? 'keyword' : 'plain')],
];
const FORMS: Rule[] = [STRING, [/->|[→~]/y, 'operator'], [/\/[^/~→>]*\/|(?:(?!->)[^\s→~])+/y, 'plain']];
const ROW: Rule[] = [STRING, [/\|/y, 'operator'], [/[^\s|]+/y, 'plain']];
const VALUES: Rule[] = [STRING, [/[-+−0](?!\S)/y, 'feature']];
const FEATURES: Rule[] = [[RUN, 'feature']];

const RULES = new Map(
  Object.entries<Rule[]>({
    segments: SYMBOLS,
    marks: SYMBOLS,
    hidden: [[/none(?!\S)/y, 'keyword'], ...SYMBOLS],
    morphemes: MORPHEME,
    node: [
      [/=/y, 'operator'],
      [/[^\s=]+/y, 'feature'],
    ],
    swap: TWO_LISTS,
    fuse: TWO_LISTS,
    feet: [[/plain(?!\S)/y, 'keyword']],
    shape: LABELLED,
    let: LABELLED,
    score: SCORE,
    named: NAMED,
    brackets: SYMBOLS,
    title: [STRING],
    features: FEATURES,
    vary: FEATURES,
    parse: FEATURES,
    item: [STRING, BUNDLE],
    rank: RANKING,
    always: RANKING,
    theory: THEORY,
    weights: WEIGHTS,
    prior: WEIGHTS,
    input: FORMS,
  }),
);

const ALL_BODIES = [...BODIES, ...PRIORITY, ...VOCABULARY_BODIES];

/** One word that stands alone or before `&` or a clause, on a line with no arrow. */
const NAMING =
  /(?!.*(?:->|_\|_|[→⊥]))(?:["“][^"”]*["”]|\S+)(?=\s*$|\s+(?:\/\/|(?:&|in|on|at|left-to-right|right-to-left)(?!\S)))/y;

class Scanner {
  readonly tokens: Token[] = [];
  private at = 0;

  constructor(private readonly line: string) {}

  /** What the pattern matches after any spaces; empty at a comment or the end of the line. */
  peek(pattern = RUN): string {
    while (/\s/.test(this.line.charAt(this.at))) this.at++;
    if (this.line.startsWith('//', this.at) && !/\S/.test(this.line.charAt(this.at - 1))) return '';
    pattern.lastIndex = this.at;
    return pattern.exec(this.line)?.[0] ?? '';
  }

  take(...[pattern, colour]: Rule): string {
    const word = this.peek(pattern);
    if (word) this.add(word.length, typeof colour === 'function' ? colour(word) : colour);
    return word;
  }

  /** Takes the next word if it is one of these keywords. */
  keyword(known: (word: string) => boolean): string {
    const letters = /[\p{L}\p{N}-]+/uy;
    return known(this.peek(letters)) ? this.take(letters, 'keyword') : '';
  }

  finish(rules: Rule[]): void {
    while (this.peek()) if (!rules.some((rule) => this.take(...rule))) this.take(RUN, 'plain');
    if (this.at < this.line.length) this.add(this.line.length - this.at, 'comment');
  }

  private add(length: number, colour: Colour): void {
    this.tokens.push({ from: this.at, to: this.at + length, colour });
    this.at += length;
  }
}

function scanName(scanner: Scanner): void {
  if (!scanner.take(QUOTED, 'name')) scanner.take(RUN, 'name');
}

/** The variety of a body that has no keyword: it names constraints, or else it is a score's. */
function scanNames(scanner: Scanner): string {
  if (!scanner.peek(NAMING)) return scanner.peek() && 'score';
  scanName(scanner);
  if (scanner.take(/&(?!\S)/y, 'keyword')) scanName(scanner);
  return 'named';
}

/** Scans a constraint's body, or more of it, and returns its variety. */
function scanBody(scanner: Scanner, begun: string): string {
  const variety = begun || scanner.keyword((word) => hasWord(ALL_BODIES, word)) || scanNames(scanner);
  scanner.finish(RULES.get(variety) ?? LABELLED);
  return variety;
}

function scanStatement(scanner: Scanner): Block {
  const statement = scanner.keyword((word) => hasWord(STATEMENTS, word));
  if (statement === 'constraint') {
    scanName(scanner);
    scanner.take(/=/y, 'operator');
    return { statement, variety: scanBody(scanner, '') };
  }
  const variety = statement === 'gen' ? scanner.keyword((word) => hasWord(GEN_KINDS, word)) : '';
  scanner.finish(statement ? (RULES.get(statement) ?? PATTERN) : []);
  return { statement, variety };
}

function scanIndented(scanner: Scanner, block: Block): Block {
  const { statement, variety } = block;
  if (statement === 'constraint') return { statement, variety: scanBody(scanner, variety) };
  if (statement === 'gen') {
    const keyword = scanner.keyword((word) => hasWord(GEN_LINES.get(variety) ?? [], word));
    scanner.finish(RULES.get(keyword) ?? PATTERN);
  } else if (statement === 'input') {
    scanner.keyword((word) => word === 'try');
    scanner.finish(scanner.peek(/\|/y) ? ROW : FORMS);
  } else {
    scanner.finish(statement === 'features' ? VALUES : (RULES.get(statement) ?? PATTERN));
  }
  return block;
}

function continues(line: string): boolean {
  return /^(\s|\/\/|$)/.test(line);
}

export function highlightLine(line: string, block: Block): { tokens: Token[]; block: Block } {
  if (block.statement === 'notes' && /^\s/.test(line)) {
    return { tokens: [{ from: 0, to: line.length, colour: 'prose' }], block };
  }
  const scanner = new Scanner(line);
  return {
    tokens: scanner.tokens,
    block: continues(line) ? scanIndented(scanner, block) : scanStatement(scanner),
  };
}

export interface Line {
  text: string;
  /** The offset of its start. */
  from: number;
  tokens: Token[];
  /** The block that it starts or continues. */
  block: Block;
}

export function highlightText(text: string): Line[] {
  let block = NO_BLOCK;
  let from = 0;
  return text.split('\n').map((content) => {
    const line = { text: content, from, ...highlightLine(content, block) };
    block = line.block;
    from += content.length + 1;
    return line;
  });
}

export function lineAt(lines: readonly Line[], offset: number): Line {
  return lines.findLast((line) => line.from <= offset) ?? lines[0];
}

/** The line at an offset, as `highlightText` gives it. Only its own statement is scanned, however long the text. */
export function highlightLineAt(text: string, offset: number): Line {
  const lines = text.slice(0, offset).split('\n');
  const start = Math.max(
    0,
    lines.slice(0, -1).findLastIndex((line) => !continues(line)),
  );
  const from = offset - lines.slice(start).join('\n').length;
  const end = text.indexOf('\n', offset);
  const line = lineAt(highlightText(text.slice(from, end < 0 ? undefined : end)), offset - from);
  return { ...line, from: from + line.from };
}

/** The word after `gen`, if there is one. */
export function kindOfGen(text: string): string {
  const blocks = text
    .split('\n')
    .flatMap((line) => (line.startsWith('gen') ? [highlightLine(line, NO_BLOCK).block] : []));
  return blocks.find(({ statement }) => statement === 'gen')?.variety ?? '';
}
