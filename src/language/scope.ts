// What the names in a pattern stand for: symbols, classes and `let` patterns, which may be defined in any order.
import { readBundle } from './bundles';
import { Unreadable, type Document, type Word } from './document';
import { splitDefinition, type Inventory } from './inventory';
import * as layout from './mistakes/layout';
import * as patterns from './mistakes/patterns';
import * as mistake from './mistakes/symbols';
import type { Outline } from './outline';
import { asSymbolSet, fixedSet, NOTHING, type Pattern, type SymbolSet } from './pattern';
import { isNaming, MAX_NESTING, parsePattern, type Names } from './pattern-parser';
import type { Statement } from './statements';
import type { Span } from './text';
import { Tokens, writeSymbol, type Token } from './tokens';

interface Named {
  kind: 'class' | 'pattern';
  name: Word;
  body?: Word;
  value?: Pattern;
}

export interface ScopeOptions {
  /** Further built-in classes. They hide any symbol of the same name. */
  classes?: ReadonlyMap<string, Iterable<number>>;
  /** Replaces the reading of `[…]` as phonological features. */
  bundle?(token: Token): SymbolSet;
}

function symbols(members: Iterable<number>): Pattern {
  return { kind: 'symbols', output: fixedSet(members) };
}

/** What a set counts towards MAX_ENTRIES, however few its members. */
const ENTRIES_FOR_A_SET = 20;

/** Stands in for whatever could not be read, so that one mistake is reported once. */
const UNKNOWN = symbols([]);

export class Scope implements Names {
  readonly document: Document;
  private readonly builtIn = new Map<string, Pattern>();
  private readonly named = new Map<string, Named>();
  private readonly beingRead: Named[] = [];

  constructor(
    outline: Outline,
    readonly inventory: Inventory,
    private readonly options: ScopeOptions = {},
  ) {
    this.document = outline.document;
    this.builtIn.set('Segment', symbols(inventory.segments)).set('any', symbols(inventory.symbols));
    this.document.define('class', 'Segment', this.spell(inventory.segments));
    for (const [name, members] of options.classes ?? []) this.builtIn.set(name, symbols(members));
    for (const statement of outline.statements) {
      if (statement.keyword.text === 'class') this.declare(statement, 'class');
      if (statement.keyword.text === 'let') this.declare(statement, 'pattern');
    }
    for (const named of this.named.values()) this.valueOf(named, named.name, 0);
  }

  pattern(tokens: Tokens): Pattern {
    return parsePattern(tokens, this);
  }

  /** Reads symbols, classes and bundles up to the first token that is none of these. */
  list(tokens: Tokens, depth = 0): Set<number> {
    const members = new Set<number>();
    if (!isNaming(tokens.peek())) throw new Unreadable(patterns.missingList(tokens.peek()));
    while (isNaming(tokens.peek())) {
      const looksLikeMinus = members.size > 1 && tokens.sees('-') && isNaming(tokens.peek(1));
      const token = tokens.next();
      const set = asSymbolSet(this.resolve(token, depth));
      this.document.expand(token, set?.under(0).size ?? 0);
      if (looksLikeMinus) this.document.warn(patterns.minusInList(token));
      if (!set || set.under(0).has(NOTHING)) this.document.error(mistake.patternInList(token));
      else if (set.variables !== 0) this.document.error(mistake.variableInList(token));
      else for (const symbol of set.under(0)) members.add(symbol);
      if (tokens.sees(',')) this.document.error(mistake.commaInList(tokens.next()));
    }
    return members;
  }

  /** Reads a span that holds a list and nothing else. */
  listIn(span: Span, depth = 0): Set<number> {
    const tokens = new Tokens(this.document, span);
    const members = this.list(tokens, depth);
    tokens.finish();
    return members;
  }

  resolve(token: Token, depth = 0): Pattern {
    const { document, inventory } = this;
    if (token.kind === 'bundle') {
      return {
        kind: 'symbols',
        output: this.options.bundle?.(token) ?? readBundle(document, inventory, token),
      };
    }
    const named = this.definitionOf(token);
    if (named) {
      document.use(named.kind, token.text, token);
      return this.valueOf(named, token, depth);
    }
    const builtIn = token.kind === 'quoted' ? undefined : this.builtIn.get(token.text);
    if (builtIn) {
      if (token.text === 'Segment') document.use('class', token.text, token);
      return builtIn;
    }
    const symbol = inventory.numberOf(token.text);
    if (symbol === undefined) {
      if (token.kind === 'sign') throw new Unreadable(patterns.strayMinus(token));
      const names = [...this.named.keys(), ...this.builtIn.keys()];
      document.error(mistake.unknownWord(token, inventory.names.slice(1), names, document));
      return UNKNOWN;
    }
    document.use(inventory.kindOf(symbol), token.text, token);
    document.expand(token, ENTRIES_FOR_A_SET);
    return symbols([symbol]);
  }

  /** The classes by name, `Segment` among them, for labelling a set of symbols. */
  classes(): Map<string, ReadonlySet<number>> {
    const classes = new Map<string, ReadonlySet<number>>();
    for (const { kind, name, value } of this.named.values()) {
      if (kind === 'class' && value?.kind === 'symbols') classes.set(name.text, value.output.under(0));
    }
    return classes.set('Segment', this.inventory.segments);
  }

  /** A class or pattern hides a symbol of the same name, except in quotes and in its own definition. */
  protected definitionOf({ kind, text }: Token): Named | undefined {
    const named = kind === 'quoted' ? undefined : this.named.get(text);
    const isOwnSymbol = named === this.beingRead.at(-1) && this.inventory.numberOf(text) !== undefined;
    return isOwnSymbol ? undefined : named;
  }

  private declare(statement: Statement, kind: Named['kind']): void {
    const { document } = this;
    const { name, body } = splitDefinition(document, statement);
    const earlier = this.named.get(name.text);
    if (!body || name.text === '')
      document.error(mistake.badDefinition(statement.span, statement.keyword.text));
    else if (name.text.includes(' ') || writeSymbol(name.text) !== name.text)
      document.error(mistake.badName(name));
    else if (this.builtIn.has(name.text)) document.error(mistake.nameTaken(name, 'is built in'));
    else if (earlier) {
      document.error(layout.repeatedName(name, `a ${earlier.kind}`, document.lineAt(earlier.name.from) + 1));
    } else if (this.inventory.numberOf(name.text)) document.warn(mistake.hidesSymbol(name, kind));
    if (!earlier && name.text !== '') this.named.set(name.text, { kind, name, body });
  }

  private valueOf(named: Named, use: Word, depth: number): Pattern {
    if (named.value) return named.value;
    if (this.beingRead.includes(named)) {
      const circle = this.beingRead.slice(this.beingRead.indexOf(named)).map(({ name }) => name.text);
      this.document.error(mistake.circular(use, circle));
      return UNKNOWN;
    }
    if (depth > MAX_NESTING) throw new Unreadable(patterns.tooDeep(use, MAX_NESTING));
    this.beingRead.push(named);
    named.value = this.document.recover(() => this.read(named, depth + 1)) ?? UNKNOWN;
    this.beingRead.pop();
    const members = named.kind === 'class' && named.value.kind === 'symbols' && named.value.output.under(0);
    const detail = members ? this.spell(members) : (named.body?.text.replace(/\s+/g, ' ') ?? '');
    this.document.define(named.kind, named.name.text, detail, named.name);
    return named.value;
  }

  private read({ kind, body }: Named, depth: number): Pattern {
    if (!body) return UNKNOWN;
    if (kind === 'class') return symbols(this.listIn(body, depth));
    const tokens = new Tokens(this.document, body);
    const value = parsePattern(tokens, this, depth);
    tokens.finish();
    return value;
  }

  private spell(members: Iterable<number>): string {
    return [...members].map((symbol) => this.inventory.names[symbol]).join(' ');
  }
}
