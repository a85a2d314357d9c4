// The lines of a `grammar` as they are written, before any name is looked up.
import { Unreadable, type Document, type Word } from './document';
import * as mistake from './mistakes/grammar';
import { isNaming } from './pattern-parser';
import type { Statement } from './statements';
import { spanning, type Span } from './text';
import { Tokens, writeSymbol, type Token } from './tokens';

/** A name, a quoted symbol, a bundle, or a variable with its `$`. */
export type Mention = Token & { isVariable?: boolean };

export interface Alternative {
  components: Mention[][];
  span: Span;
}

export interface RuleLine {
  head: Word;
  alternatives: Alternative[];
  /** Each `for`, with the place of its list. */
  loops: { variable: Word; list: Span }[];
  span: Span;
}

const ARROW = /"[^"\n]*"|->|→|⇒/g;

function arrowIn(document: Document, span: Span): Word | undefined {
  return document.words(span, ARROW).find(({ text }) => !text.startsWith('"'));
}

/** A line without an arrow continues the one above. */
export function ruleSpans(document: Document, { head, lines }: Statement): Span[] {
  const spans: Span[] = [];
  for (const line of head.from < head.to ? [head, ...lines] : lines) {
    const open = arrowIn(document, line) ? undefined : spans.pop();
    spans.push(spanning(open ?? line, line));
  }
  return spans;
}

/** The category before the arrow, and the place of all that follows the arrow. */
export function splitRule(document: Document, span: Span): { head: Word; rest: Span } {
  const arrow = arrowIn(document, span);
  const head = arrow && document.word(document.trim({ from: span.from, to: arrow.from }));
  if (!arrow || !head?.text || /\s/.test(head.text)) throw new Unreadable(mistake.missingArrow(span));
  if (writeSymbol(head.text) !== head.text || /\.\d+$/.test(head.text))
    throw new Unreadable(mistake.badCategory(head));
  return { head, rest: { from: arrow.to, to: span.to } };
}

export function parseRuleLine(document: Document, span: Span): RuleLine {
  const { head, rest } = splitRule(document, span);
  const tokens = new Tokens(document, rest);
  const alternatives = [parseAlternative(tokens)];
  while (tokens.accept('|')) alternatives.push(parseAlternative(tokens));
  const loops = tokens.sees('for') ? parseLoops(tokens) : [];
  if (!tokens.done) throw new Unreadable(mistake.patternInRule(tokens.peek()));
  return { head, alternatives, loops, span };
}

export function parseAlternative(tokens: Tokens): Alternative {
  const first = tokens.peek();
  const isTuple = tokens.accept('<');
  const components = [parseString(tokens)];
  while (isTuple && tokens.accept(',')) components.push(parseString(tokens));
  if (isTuple && !tokens.accept('>')) {
    const isOver = tokens.done || tokens.sees('|') || tokens.sees('for');
    throw new Unreadable(isOver ? mistake.unclosedTuple(first) : mistake.patternInRule(tokens.peek()));
  }
  return { components, span: spanning(first, tokens.previous) };
}

function parseString(tokens: Tokens): Mention[] {
  const mentions: Mention[] = [];
  const first = tokens.peek();
  for (;;) {
    if (tokens.sees('$')) mentions.push(parseVariable(tokens));
    else if (isNaming(tokens.peek())) mentions.push(tokens.next());
    else if (!tokens.accept('0')) break;
  }
  if (tokens.peek() !== first) return mentions;
  const isGap = tokens.done || ['|', ',', '>', 'for'].some((sign) => tokens.sees(sign));
  throw new Unreadable(isGap ? mistake.missingYield(first) : mistake.patternInRule(first));
}

function parseVariable(tokens: Tokens): Mention {
  const sign = tokens.next();
  if (sign.text !== '$') throw new Unreadable(mistake.badLoop(sign));
  if (!tokens.touching || tokens.peek().kind !== 'name') throw new Unreadable(mistake.patternInRule(sign));
  const name = tokens.next();
  return { ...name, from: sign.from, text: `$${name.text}`, isVariable: true };
}

function parseLoops(tokens: Tokens): RuleLine['loops'] {
  const loops: RuleLine['loops'] = [];
  const bound = new Set<string>();
  while (tokens.accept('for') || tokens.accept(',')) {
    tokens.accept('for');
    const variable = parseVariable(tokens);
    if (bound.has(variable.text) || !tokens.accept('in')) throw new Unreadable(mistake.badLoop(variable));
    bound.add(variable.text);
    const { to: from } = tokens.previous;
    const opensLoop = (): boolean => tokens.sees(',') && ['$', 'for'].includes(tokens.peek(1).text);
    while (!tokens.done && !tokens.sees('for') && !opensLoop()) tokens.next();
    loops.push({ variable, list: { from, to: tokens.previous.to } });
  }
  return loops;
}

/** One rule in a standard spelling, so that two ways of writing it compare equal. */
export function writeRule(head: string, { components }: Alternative): string {
  const write = ({ kind, text }: Mention): string =>
    kind === 'quoted' || kind === 'sign' ? writeSymbol(text) : text;
  const strings = components.map((mentions) => mentions.map(write).join(' ') || '0');
  return `${head} -> ${strings.length === 1 ? strings[0] : `<${strings.join(', ')}>`}`;
}
