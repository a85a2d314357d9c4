// Recursive descent over patterns, from the loosest operator to the tightest.
import { Unreadable } from './document';
import * as mistake from './mistakes/patterns';
import { EMPTY, factsOf, type Pattern } from './pattern';
import { pairOfSides, termsOf, type Term } from './sides';
import { spanning, type Span } from './text';
import type { Token, Tokens } from './tokens';

export const MAX_NESTING = 100;
const MAX_REPEAT = 1000;

export interface Names {
  /** What a name, quoted symbol or bundle stands for, `depth` brackets deep. An unknown one is reported. */
  resolve(token: Token, depth: number): Pattern;
}

/** A bare `-` names the symbol wherever it does not stand between two patterns. */
export function isNaming(token: Token): boolean {
  return ['name', 'quoted', 'bundle'].includes(token.kind) || token.text === 'any' || token.text === '-';
}

function opensSide(token: Token): boolean {
  return isNaming(token) || (token.kind === 'sign' && '(0'.includes(token.text));
}

export function opensPattern(token: Token): boolean {
  return opensSide(token) || (token.kind === 'sign' && '~#!:'.includes(token.text));
}

/** Reads as long a pattern as it can, and leaves the rest. */
export function parsePattern(tokens: Tokens, names: Names, depth = 0): Pattern {
  return new PatternParser(tokens, names, depth).either();
}

class PatternParser {
  constructor(
    private readonly tokens: Tokens,
    private readonly names: Names,
    private depth: number,
  ) {}

  either(): Pattern {
    const parts = [this.both()];
    while (this.tokens.accept('|')) parts.push(this.both());
    return parts.length === 1 ? parts[0] : this.checked({ kind: 'either', parts });
  }

  private both(): Pattern {
    let pattern = this.sequence();
    while (this.tokens.sees('&') || this.seesMinus()) {
      const sign = this.tokens.next();
      pattern = this.logical(sign.text === '&' ? 'both' : 'minus', [pattern, this.sequence()], sign);
    }
    return pattern;
  }

  private seesMinus(): boolean {
    const [sign, next] = [this.tokens.peek(), this.tokens.peek(1)];
    const isSideOfPair = next.kind === 'sign' && next.text === ':' && next.from === sign.to;
    return this.tokens.sees('-') && opensPattern(next) && !isSideOfPair;
  }

  private sequence(): Pattern {
    const parts = [this.complement()];
    while (opensPattern(this.tokens.peek()) && !this.seesMinus()) parts.push(this.complement());
    return parts.length === 1 ? parts[0] : this.checked({ kind: 'sequence', parts });
  }

  private complement(): Pattern {
    if (!this.tokens.sees('~')) return this.repetition();
    const sign = this.tokens.next();
    return this.logical('not', [this.nested(() => this.complement())], sign);
  }

  private repetition(): Pattern {
    let pattern = this.pair();
    for (let bounds = this.bounds(); bounds; bounds = this.bounds()) {
      pattern = this.checked({ kind: 'repeat', parts: [pattern], least: bounds[0], most: bounds[1] });
    }
    if (this.tokens.sees(':') && this.tokens.touching)
      throw new Unreadable(mistake.badSide(this.tokens.peek()));
    return pattern;
  }

  private bounds(): [number, number] | undefined {
    const { tokens } = this;
    if (tokens.accept('*')) return [0, Infinity];
    if (tokens.accept('+')) return [1, Infinity];
    if (tokens.accept('?')) return [0, 1];
    if (!tokens.sees('{')) return undefined;
    const open = tokens.next();
    const example = 'C{2} or C{1,3}';
    const least = tokens.wholeNumber(example);
    const most = !tokens.accept(',') ? least : tokens.sees('}') ? Infinity : tokens.wholeNumber(example);
    const span = spanning(open, tokens.expect('}', example));
    if (least > most) throw new Unreadable(mistake.backwardBounds(span, least, most));
    if ((most === Infinity ? least : most) > MAX_REPEAT)
      throw new Unreadable(mistake.tooManyCopies(span, MAX_REPEAT));
    return [least, most];
  }

  private pair(): Pattern {
    const { tokens } = this;
    const first = tokens.peek();
    const left = tokens.sees(':') ? undefined : this.primary();
    if (left && !(tokens.sees(':') && tokens.touching)) return left;
    const input = left && this.side(left, first);
    const colon = tokens.next();
    const second = tokens.peek();
    const output = tokens.touching && opensSide(second) ? this.side(this.primary(), second) : undefined;
    if (!input && !output) throw new Unreadable(mistake.loneColon(colon));
    return pairOfSides(input, output);
  }

  private side(pattern: Pattern, first: Span): Term[] {
    const set = termsOf(pattern);
    if (!set) throw new Unreadable(mistake.badSide(spanning(first, this.tokens.previous)));
    return set;
  }

  private primary(): Pattern {
    const { tokens } = this;
    const token = tokens.peek();
    if (isNaming(token)) return this.names.resolve(tokens.next(), this.depth);
    if (tokens.accept('0')) return EMPTY;
    if (tokens.accept('#')) return { kind: 'edge', span: spanning(token) };
    if (tokens.accept('!')) return { kind: 'penalty', span: spanning(token) };
    if (!tokens.accept('(')) throw new Unreadable(mistake.missingPattern(token));
    if (!opensPattern(tokens.peek())) throw new Unreadable(mistake.bareSign(token));
    const inner = this.nested(() => this.either());
    if (tokens.accept(')')) return inner;
    const stray = tokens.peek().kind === 'sign' && !tokens.sees('/') && !tokens.sees('_');
    throw new Unreadable(
      stray ? mistake.unexpected(tokens.peek()) : mistake.unclosed(token, ')', tokens.previous),
    );
  }

  private nested(read: () => Pattern): Pattern {
    if (++this.depth > MAX_NESTING) throw new Unreadable(mistake.tooDeep(this.tokens.previous, MAX_NESTING));
    const pattern = read();
    this.depth--;
    return pattern;
  }

  private logical(kind: 'both' | 'minus' | 'not', parts: Pattern[], sign: Token): Pattern {
    const pattern = this.checked({ kind, parts });
    const { penalty } = factsOf(pattern);
    if (penalty) throw new Unreadable(mistake.penaltyUnder(penalty, sign.text));
    return pattern;
  }

  private checked(pattern: Pattern): Pattern {
    if (factsOf(pattern).depth > MAX_NESTING)
      throw new Unreadable(mistake.tooDeep(this.tokens.previous, MAX_NESTING));
    return pattern;
  }
}
