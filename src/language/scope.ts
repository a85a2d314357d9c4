// What the names in a pattern stand for: symbols, classes and `let` patterns, which may be defined in any order.
import { sum } from '../util/collections';
import { Unreadable, type Document, type Mistake, type Word } from './document';
import type { Inventory } from './inventory';
import type { FeatureValue } from './ipa/features';
import { labelledBundle, labelTest, type Setting } from './label-reading';
import type { LabelSystem } from './labels';
import * as layout from './mistakes/layout';
import * as patterns from './mistakes/patterns';
import { lettersIn } from './letters';
import { misplacedLabel, noSyllabicFeature, vowelsAsPattern } from './mistakes/phonology';
import { lookalike } from './mistakes/suggest';
import { segmentsLine } from './segments-line';
import * as mistake from './mistakes/symbols';
import { splitDefinition, type Outline } from './outline';
import {
  asSymbolSet,
  atomOf,
  factsOf,
  fixedSet,
  NOTHING,
  type Atom,
  type Pattern,
  type SymbolSet,
} from './pattern';
import { isNaming, MAX_NESTING, parsePattern, type Names } from './pattern-parser';
import { termsOf, type Term } from './sides';
import type { Statement } from './statements';
import type { Span } from './text';
import { Tokens, writeSymbol, type Token } from './tokens';
import { checkVariables, type Binding } from './variables';

interface Named {
  kind: 'class' | 'pattern';
  name: Word;
  body?: Word;
  value?: Pattern;
  bindings?: Binding[];
}

export interface ScopeOptions {
  /** Further built-in classes. They hide any symbol of the same name. */
  classes?: ReadonlyMap<string, Iterable<number>>;
  /** Replaces the reading of `[…]` as phonological features. */
  bundle?(token: Token): SymbolSet;
  /** Set if labels, `C` and `V` are built in. */
  labels?: LabelSystem;
}

/** What a set counts towards MAX_ENTRIES, however few its members. */
const ENTRIES_FOR_A_SET = 20;

/** Stands in for whatever could not be read, so that one mistake is reported once. */
const UNKNOWN = atomOf([]);

export class Scope implements Names, Setting {
  /** The file, or for a while a definition that is read beside it. */
  document: Document;
  aside?: Setting['aside'];
  readonly labels?: LabelSystem;
  /** Whether segments have been picked out by their features, in a bundle or as `C` or `V`. */
  testsFeatures = false;
  private readonly builtIn = new Map<string, Pattern>();
  private readonly named = new Map<string, Named>();
  private readonly beingRead: Named[] = [];
  /** `C` and `V`, once they are used without being defined. */
  private readonly implied = new Map<string, ReadonlySet<number>>();
  private bindings: Binding[] = [];

  constructor(
    private readonly outline: Outline,
    readonly inventory: Inventory,
    private readonly options: ScopeOptions = {},
  ) {
    this.document = outline.document;
    this.labels = options.labels;
    this.builtIn.set('Segment', atomOf(inventory.segments)).set('any', atomOf(inventory.symbols));
    this.document.define('class', 'Segment', this.spell(inventory.segments));
    for (const [name, members] of options.classes ?? []) this.builtIn.set(name, atomOf(members));
    for (const statement of outline.statements) {
      if (statement.keyword.text === 'class') this.declare(statement, 'class');
      if (statement.keyword.text === 'let') this.declare(statement, 'pattern');
    }
    for (const named of this.named.values()) this.valueOf(named, named.name, 0);
  }

  pattern(tokens: Tokens): Pattern {
    return parsePattern(tokens, this);
  }

  /** Reads a constraint or a shape, within which each variable has one value. */
  binding<T>(read: () => T): T {
    const { value, bindings } = this.collecting(read);
    checkVariables(this.document, bindings);
    return value;
  }

  /** Reads a standard definition, in which labels and features are the built-in ones whatever the file defines. */
  reading<T>(definition: Document, argument: string | undefined, read: () => T): T {
    const { document, aside } = this;
    [this.document, this.aside] = [definition, { argument }];
    try {
      return read();
    } finally {
      [this.document, this.aside] = [document, aside];
    }
  }

  /** Reads symbols, classes and bundles up to the first token that is none of these, or is the word `until`. */
  list(tokens: Tokens, depth = 0, until?: string): Set<number> {
    return new Set(this.members(tokens, depth, false, until).flatMap(({ symbols }) => [...symbols.under(0)]));
  }

  /** The same where labels may stand too. */
  labelledList(tokens: Tokens): Term[] {
    const terms = this.members(tokens, 0, true);
    const plain = terms
      .filter(({ labels }) => labels.length === 0)
      .flatMap(({ symbols }) => [...symbols.under(0)]);
    return [{ symbols: fixedSet(plain), labels: [] }, ...terms.filter(({ labels }) => labels.length > 0)];
  }

  private members(tokens: Tokens, depth: number, takesLabels: boolean, until?: string): Term[] {
    const { document } = this;
    const members: Term[] = [];
    let count = 0;
    if (!isNaming(tokens.peek())) throw new Unreadable(patterns.missingList(tokens.peek()));
    while (isNaming(tokens.peek()) && !(until && tokens.sees(until))) {
      const looksLikeMinus = count > 1 && tokens.sees('-') && isNaming(tokens.peek(1));
      const token = tokens.next();
      const pattern = this.resolve(token, depth);
      const terms = termsOf(pattern);
      const size = sum(terms?.map(({ symbols }) => symbols.under(0).size) ?? []);
      const label = terms?.flatMap(({ labels }) => labels).at(0);
      document.expand(token, size);
      count += size;
      if (looksLikeMinus) document.warn(patterns.minusInList(token));
      if (!terms || terms.some(({ symbols }) => symbols.under(0).has(NOTHING)))
        document.error(mistake.patternInList(token));
      else if (factsOf(pattern).variables !== 0) document.error(mistake.variableInList(token));
      else if (label && !takesLabels) document.error(misplacedLabel(token, label.name, 'this list'));
      else members.push(...terms);
      if (tokens.sees(',')) document.error(mistake.commaInList(tokens.next()));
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

  /** @param isWritten false for a name that a line implies, which is then no use of it */
  resolve(token: Token, depth = 0, isWritten = true): Pattern {
    const { document, inventory, aside } = this;
    const use = (kind: string): void => void (isWritten && document.use(kind, token.text, token));
    if (token.kind === 'bundle') return this.bundle(token);
    const isLabel = token.kind === 'name' && this.labels?.has(token.text);
    if (isLabel && aside && aside.argument !== token.text) return this.label(token);
    const named = this.definitionOf(token);
    if (named) {
      use(named.kind);
      const value = this.valueOf(named, token, depth);
      for (const binding of named.bindings ?? [])
        this.bindings.push({ ...binding, span: token, through: token.text });
      return value;
    }
    const builtIn = token.kind === 'quoted' ? undefined : this.builtIn.get(token.text);
    if (builtIn) {
      if (token.text === 'Segment') use('class');
      return builtIn;
    }
    const symbol = inventory.numberOf(token.text);
    if (symbol === undefined)
      return isLabel ? this.label(token) : (this.impliedClass(token) ?? this.unknown(token));
    use(inventory.kindOf(symbol));
    document.expand(token, ENTRIES_FOR_A_SET);
    return atomOf([symbol]);
  }

  /** A label that stands alone, as the class of the segments that have it. */
  label(word: Word): Atom {
    return { ...atomOf(this.inventory.segments), labels: [labelTest(this, word, true)] };
  }

  /** The segments with a value of a built-in feature. Undefined if the file has no such feature. */
  having(name: string, value: FeatureValue): Set<number> | undefined {
    const { features, segments, names } = this.inventory;
    const feature = features.standard(name);
    return feature === undefined
      ? undefined
      : new Set([...segments].filter((one) => features.value(names[one], feature) === value));
  }

  /** What syllables are built round. A mistake is reported at `keyword`. */
  vowels(keyword: Word): ReadonlySet<number> {
    const token: Token = { ...keyword, kind: 'name', text: 'V' };
    if (!this.definitionOf(token) && !this.inventory.numberOf('V'))
      return this.having('syl', '+') ?? new Set();
    const set = asSymbolSet(this.resolve(token, 0, false));
    if (!set || set.variables !== 0) throw new Unreadable(vowelsAsPattern(keyword));
    return set.under(0);
  }

  /** Whether the built-in `C` has been used. */
  get impliesConsonants(): boolean {
    return this.implied.has('C');
  }

  /** The classes by name, `Segment` among them, for labelling a set of symbols. */
  classes(): Map<string, ReadonlySet<number>> {
    const classes = new Map<string, ReadonlySet<number>>();
    for (const { kind, name, value } of this.named.values()) {
      if (kind === 'class' && value?.kind === 'symbols') classes.set(name.text, value.output.under(0));
    }
    for (const [name, members] of this.implied) classes.set(name, members);
    return classes.set('Segment', this.inventory.segments);
  }

  /** A class or pattern hides a symbol of the same name, except in quotes and in its own definition. */
  protected definitionOf({ kind, text }: Token): Named | undefined {
    const named = kind === 'quoted' ? undefined : this.named.get(text);
    const isOwnSymbol = named === this.beingRead.at(-1) && this.inventory.numberOf(text) !== undefined;
    return isOwnSymbol ? undefined : named;
  }

  private bundle(token: Token): Pattern {
    const { options } = this;
    if (options.bundle) return { kind: 'symbols', output: options.bundle(token) };
    return labelledBundle(this, token, (binding) => {
      this.testsFeatures = true;
      if (binding) this.bindings.push(binding);
    });
  }

  private impliedClass(token: Token): Pattern | undefined {
    if (!this.labels || token.kind !== 'name' || (token.text !== 'C' && token.text !== 'V')) return undefined;
    const members = this.having('syl', token.text === 'V' ? '+' : '-');
    if (!members) throw new Unreadable(noSyllabicFeature(token));
    this.implied.set(token.text, members);
    this.testsFeatures = true;
    this.document.define('class', token.text, this.spell(members));
    this.document.expand(token, ENTRIES_FOR_A_SET + members.size);
    return atomOf(members);
  }

  private unknown(token: Token): Pattern {
    const { document, inventory } = this;
    if (token.kind === 'sign') throw new Unreadable(patterns.strayMinus(token));
    const names = [
      ...this.named.keys(),
      ...this.builtIn.keys(),
      ...(this.labels ? ['C', 'V', ...this.labels.names] : []),
    ];
    document.error(
      this.unwritten(token) ?? mistake.unknownWord(token, inventory.names.slice(1), names, document),
    );
    return UNKNOWN;
  }

  /** To declare one more letter, a file whose segments are implied must declare them all. */
  private unwritten(token: Token): Mistake | undefined {
    const { isImplied, segments, names } = this.inventory;
    const { text } = token;
    const isLetter = lettersIn(text, [])[0] === text && !/^\p{Lu}/u.test(text);
    if (!isImplied || !isLetter || lookalike(text, names.slice(1)) !== undefined) return undefined;
    const all = [...[...segments].map((segment) => names[segment]), text];
    return mistake.unwrittenLetter(token, segmentsLine(this.outline, all));
  }

  private collecting<T>(read: () => T): { value: T; bindings: Binding[] } {
    const outer = this.bindings;
    const bindings: Binding[] = (this.bindings = []);
    try {
      return { value: read(), bindings };
    } finally {
      this.bindings = outer;
    }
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
    const { value, bindings } = this.collecting(() =>
      this.document.recover(() => this.read(named, depth + 1)),
    );
    named.value = value ?? UNKNOWN;
    named.bindings = [...new Map(bindings.map((one) => [`${one.letter} ${one.node}`, one])).values()];
    this.beingRead.pop();
    const members = named.kind === 'class' && named.value.kind === 'symbols' && named.value.output.under(0);
    const detail = members ? this.spell(members) : (named.body?.text.replace(/\s+/g, ' ') ?? '');
    this.document.define(named.kind, named.name.text, detail, named.name);
    return named.value;
  }

  private read({ kind, body }: Named, depth: number): Pattern {
    if (!body) return UNKNOWN;
    if (kind === 'class') return atomOf(this.listIn(body, depth));
    const tokens = new Tokens(this.document, body);
    const value = parsePattern(tokens, this, depth);
    tokens.finish();
    return value;
  }

  private spell(members: Iterable<number>): string {
    return [...members].map((symbol) => this.inventory.names[symbol]).join(' ');
  }
}
