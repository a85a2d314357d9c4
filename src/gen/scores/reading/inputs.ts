// The forms of an analysis with `gen score`: inputs spelled out or written as scores, and outputs.
import { Unreadable, type Document, type Word } from '../../../language/document';
import { builtInFeatures } from '../../../language/features';
import { FormSplitter, MAX_FORM_LENGTH } from '../../../language/forms';
import type { InputStatement, WrittenForm } from '../../../language/inputs';
import { Inventory } from '../../../language/inventory';
import { formTooLong } from '../../../language/mistakes/symbols';
import type { Span } from '../../../language/text';
import type { Form } from '../../../theory/candidates';
import { AFTER, BEFORE, FIRST_HALF, HYPHEN, SECOND_HALF, UNSPELT } from '../model';
import type { Material, Stretch, System } from '../model';
import { isEdge, isOnAfter, isOnBefore, TIER_SYMBOLS, maskOf, opens, type TierSymbol } from '../slices';
import * as mistake from './mistakes';

type Run = Omit<Stretch, 'part'>[];

/**
 * The shapes of an input with RED, where `s` is a segment. The groups are what comes before, the base, and what comes
 * after.
 */
const PREFIXED = [/^(?:(s+)-)?R-(s+)()$/d, /^(?:(s+)-)?R-\{(s+)\}(?:-?(s+))?$/d];
const SUFFIXED = [/^()(s+)-R()$/d, /^(?:(s+)-?)?\{(s+)\}-R(?:-(s+))?$/d];

export class FormReader {
  private readonly symbols: string[];
  private readonly inputs: FormSplitter;
  private readonly outputs: FormSplitter;

  constructor(private readonly system: System) {
    const segments = system.segments.map(({ name }) => name);
    const marks = [...system.brackets.flatMap(({ open, close }) => [open, close]), HYPHEN, UNSPELT];
    const splitter = (others: string[]): FormSplitter => {
      const inventory = new Inventory(builtInFeatures);
      for (const name of segments) inventory.add(name, 'segment');
      for (const name of others) inventory.add(name, 'mark');
      return new FormSplitter(inventory);
    };
    this.symbols = segments;
    this.outputs = splitter(marks);
    this.inputs = splitter([...marks, 'RED', '{', '}']);
  }

  output(document: Document, form: WrittenForm): Form {
    return this.split(this.outputs, document, form);
  }

  material(input: InputStatement): Material {
    return input.lines.length > 0 ? this.written(input) : this.spelled(input);
  }

  /** The usual advice for an unknown symbol is about classes, which a score does not have. */
  private split(splitter: FormSplitter, document: Document, form: WrittenForm): Form {
    try {
      return splitter.split(document, form);
    } catch (error) {
      if (!(error instanceof Unreadable) || error.mistake.span.from < form.from) throw error;
      const word = document.word(error.mistake.span);
      const isAboutWholeForm = word.text.includes(' ') || word.text.length > MAX_FORM_LENGTH;
      throw isAboutWholeForm ? error : new Unreadable(mistake.unknownSegment(word, form, this.symbols));
    }
  }

  private spelled({ document, form }: InputStatement): Material {
    const { symbols } = this.split(this.inputs, document, form);
    const segments = symbols.map((symbol) => this.system.segments.find(({ name }) => name === symbol));
    const shape = symbols.map((symbol, at) => {
      if (segments[at]) return 's';
      if (!['RED', HYPHEN, '{', '}'].includes(symbol))
        throw new Unreadable(mistake.markInInput(form, symbol));
      return symbol[0];
    });
    const run = ([from, to] = [0, 0]): Run =>
      segments.slice(from, to).flatMap((segment) => {
        const on = segment && segment.features | (1 << segment.head);
        return on ? [{ on, starting: on }] : [];
      });
    if (!shape.includes('R')) {
      if (shape.some((kind) => kind !== 's')) throw new Unreadable(mistake.misplacedHyphen(form));
      return { stretches: inPart(run([0, shape.length]), BEFORE) };
    }
    if (!this.system.reduplicates) throw new Unreadable(mistake.needsReduplicate({ ...form, text: 'RED' }));
    for (const pattern of [...PREFIXED, ...SUFFIXED]) {
      const groups = pattern.exec(shape.join(''))?.indices;
      if (groups) return doubled(run(groups[1]), run(groups[2]), run(groups[3]), PREFIXED.includes(pattern));
    }
    const hasBase = /^[^R]*(R-\{?s|s\}?-R)[^R]*$/.test(shape.join(''));
    throw new Unreadable(hasBase ? mistake.misplacedHyphen(form) : mistake.badReduplication(form));
  }

  private written({ document, form, lines }: InputStatement): Material {
    const run = readRows(document, this.system, lines);
    const isPrefix = form.text.startsWith('RED-');
    if (!isPrefix && !form.text.endsWith('-RED')) return { stretches: inPart(run, BEFORE) };
    if (!this.system.reduplicates) throw new Unreadable(mistake.needsReduplicate({ ...form, text: 'RED' }));
    if (run.length === 0) throw new Unreadable(mistake.badReduplication(form));
    return doubled([], run, [], isPrefix);
  }
}

function inPart(run: Run, part: number): Stretch[] {
  return run.map((stretch) => ({ ...stretch, part }));
}

function doubled(before: Run, base: Run, after: Run, isPrefix: boolean): Material {
  const halves = [...inPart(base, FIRST_HALF), ...inPart(base, SECOND_HALF)];
  return {
    stretches: [...inPart(before, BEFORE), ...halves, ...inPart(after, AFTER)],
    red: isPrefix ? FIRST_HALF : SECOND_HALF,
  };
}

function readRows(document: Document, { rows }: System, lines: readonly Span[]): Run {
  const twins = rows.tiers.map((tier) => `_${tier}`);
  const written = new Map<number, TierSymbol[]>();
  let length: number | undefined;
  for (const line of lines) {
    const [name] = document.words(line, /^[^\s[\]|+-]+|\S/g);
    const tier = twins.indexOf(name.text);
    if (tier < 0) throw new Unreadable(mistake.notATwin(name, twins));
    if (written.has(tier)) throw new Unreadable(mistake.repeatedRow(name));
    document.use('tier', rows.tiers[tier], { from: name.from + 1, to: name.to });
    const symbols = readRow(document.words({ from: name.to, to: line.to }, /\S/gu), line);
    if (symbols.length !== (length ??= symbols.length))
      throw new Unreadable(mistake.unevenRow(line, symbols.length, length));
    written.set(tier, symbols);
  }
  const where = (column: number, test: (symbol: TierSymbol) => boolean): number =>
    maskOf([...written].flatMap(([tier, symbols]) => (test(symbols[column]) ? [tier] : [])));
  const instants = [...Array(length).keys()].filter((column) => where(column, isEdge) !== 0);
  return instants
    .slice(0, -1)
    .map((column) => ({ on: where(column, isOnAfter), starting: where(column, opens) }));
}

function readRow(words: readonly Word[], line: Span): TierSymbol[] {
  if (words.length > MAX_FORM_LENGTH) throw new Unreadable(formTooLong(line, MAX_FORM_LENGTH));
  let isInside = false;
  const symbols = words.map((word) => {
    const symbol = TIER_SYMBOLS.indexOf(word.text.replace(/[‐‑–−]/, '-'));
    if (symbol < 0) throw new Unreadable(mistake.notATierSymbol(word));
    if (isOnBefore(symbol) !== isInside) throw new Unreadable(mistake.illBracketed(word, isInside));
    isInside = isOnAfter(symbol);
    return symbol;
  });
  if (isInside) throw new Unreadable(mistake.unclosedRow(line));
  return symbols;
}
