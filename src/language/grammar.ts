// The `grammar` statement: a multiple context-free grammar whose terminals are sets of symbols.
import { productive, type Category, type Mcfg, type Production } from '../grammars/mcfg';
import { Unreadable, type Document, type Word } from './document';
import { RuleReader } from './grammar-rules';
import {
  parseAlternative,
  parseRuleLine,
  ruleSpans,
  splitRule,
  writeRule,
  type RuleLine,
} from './grammar-syntax';
import * as mistake from './mistakes/grammar';
import { statementsOf, type Outline } from './outline';
import type { Scope } from './scope';
import type { Span } from './text';
import { Tokens } from './tokens';

export const MAX_RULES = 20_000;
const ENTRIES_FOR_A_MENTION = 5;

/** One alternative of a line. */
export interface WrittenRule {
  /** In a standard spelling, such as `Y -> M F M`. */
  text: string;
  span: Span;
}

/** It starts from its first category. A rule's tag is its place in `written`. */
export interface Grammar extends Mcfg {
  written: WrittenRule[];
}

/** The names before the arrows. It reports nothing. */
export function categoryNames(outline: Outline): Set<string> {
  const { document } = outline;
  const spans = statementsOf(outline, 'grammar').flatMap((statement) => ruleSpans(document, statement));
  return new Set(spans.map((span) => document.slice(span).split(/\s|->|→|⇒/, 1)[0]));
}

/**
 * Undefined if the file has no `grammar`, or none of its rules can be read.
 * @param starts the mentions of the categories that candidates start from; by default, the first category
 */
export function readGrammar(outline: Outline, scope: Scope, starts?: readonly Word[]): Grammar | undefined {
  const { document } = outline;
  const statements = statementsOf(outline, 'grammar');
  const spans = statements.flatMap((statement) => ruleSpans(document, statement));
  if (statements.length > 0 && spans.length === 0) document.error(mistake.emptyGrammar(statements[0].span));
  if (spans.length > MAX_RULES) {
    document.error(mistake.tooManyRules(spans[MAX_RULES], MAX_RULES));
    return undefined;
  }
  const lines = spans.flatMap((span) => document.recover(() => parseRuleLine(document, span)) ?? []);
  // A category whose rule cannot be parsed has no known arity, so reading on would report false mistakes.
  if (lines.length === 0 || lines.length < spans.length) return undefined;
  const reader = new GrammarReader(scope, lines);
  if (document.sound) reader.checkStarts(starts ?? [lines[0].head]);
  return { categories: reader.categories, rules: reader.rules, written: reader.written, start: 0 };
}

/**
 * Reads the `Y -> M F M` of `ban rule`. It gives the tags of the rules that are written so, and the tokens after it.
 */
export function readRuleName(
  document: Document,
  grammar: Grammar,
  span: Span,
): { tags: number[]; rest: Tokens } {
  const { head, rest } = splitRule(document, span);
  const tokens = new Tokens(document, rest);
  const alternative = parseAlternative(tokens);
  const text = writeRule(head.text, alternative);
  const known = grammar.written.map((rule) => rule.text);
  const tags = [...known.keys()].filter((tag) => known[tag] === text);
  if (tags.length === 0)
    throw new Unreadable(mistake.unknownRule({ text, from: head.from, to: alternative.span.to }, known));
  document.use('category', head.text, head);
  return { tags, rest: tokens };
}

class GrammarReader {
  readonly categories: Category[] = [];
  readonly numbers = new Map<string, number>();
  readonly rules: Production[] = [];
  readonly written: WrittenRule[] = [];
  private readonly firstLines: RuleLine[] = [];
  private readonly document: Document;

  constructor(
    readonly scope: Scope,
    lines: readonly RuleLine[],
  ) {
    this.document = scope.document;
    const classes = scope.classes();
    for (const line of lines) this.declare(line, classes);
    for (const line of lines) this.document.recover(() => this.read(line));
  }

  /** A category that yields nothing is an error where it leaves a start with nothing, and otherwise a warning. */
  checkStarts(starts: readonly Word[]): void {
    const yields = productive(this);
    let isFatal = false;
    for (const start of starts) {
      const category = this.numbers.get(start.text) ?? 0;
      const { arity } = this.categories[category];
      if (arity > 1) this.document.error(mistake.tupleAsStart(start, start.text, arity));
      isFatal ||= !yields[category];
    }
    this.firstLines.forEach(({ head }, category) => {
      if (!yields[category]) this.document[isFatal ? 'error' : 'warn'](mistake.yieldsNothing(head));
    });
  }

  private declare(line: RuleLine, classes: ReadonlyMap<string, unknown>): void {
    const { head, alternatives } = line;
    if (this.numbers.has(head.text)) return this.document.use('category', head.text, head);
    const arity = alternatives[0].components.length;
    this.numbers.set(head.text, this.categories.push({ name: head.text, arity }) - 1);
    this.firstLines.push(line);
    this.document.define('category', head.text, this.document.slice(line.span).replace(/\s+/g, ' '), head);
    if (classes.has(head.text)) this.document.warn(mistake.hidingCategory(head, 'class'));
    else if (this.scope.inventory.numberOf(head.text))
      this.document.warn(mistake.hidingCategory(head, 'symbol'));
  }

  private read(line: RuleLine): void {
    const { document } = this;
    const head = this.numbers.get(line.head.text) ?? 0;
    const { name, arity } = this.categories[head];
    const values = new Map(
      line.loops.map(({ variable, list }) => [variable.text, [...this.scope.listIn(list)]]),
    );
    for (const alternative of line.alternatives) {
      const { components, span } = alternative;
      const tag = this.written.push({ text: writeRule(name, alternative), span }) - 1;
      if (components.length !== arity) {
        const firstLine = document.lineAt(this.firstLines[head].span.from) + 1;
        throw new Unreadable(mistake.twoArities(span, name, components.length, arity, firstLine));
      }
      const mentions = components.flat().length;
      for (const rule of new RuleReader(this, alternative, values).productions(head, tag)) {
        document.expand(span, ENTRIES_FOR_A_MENTION * mentions);
        if (this.rules.push(rule) > MAX_RULES)
          throw new Unreadable(mistake.tooManyRules(line.span, MAX_RULES));
      }
    }
  }
}
