// `shape S` beside `reduplicate`. Whether a grammar yields any of an endless set of reduplicated words cannot be decided
// in general, so the words are listed and tried one by one, and an endless set is refused. Cost: a parse for each word.
import { EPSILON } from '../../automata/automaton';
import type { Lattice } from '../../automata/lattice';
import { anyOf, wired } from '../../automata/regular';
import { categoryNames, readGrammar } from '../../language/grammar';
import { cite } from '../../language/mistakes/suggest';
import type { Line } from '../../language/statements';
import type { Form } from '../../theory/candidates';
import { LimitError, type Budget } from '../../util/budget';
import { GrammarShape, readShapeLines } from '../grammar/shapes';
import type { PairModel } from '../pairs/model';
import { Deferred } from './deferred';
import type { Fold } from './folded-product';
import { wordsOf, writing } from './writing';

export class GrammarFilter {
  /** Gen's lines that name no category. */
  readonly otherLines: Line[];
  /** The marks that the grammar's rules can match, and so Gen inserts. */
  readonly marks: number[];
  private readonly shapes: GrammarShape[];
  private readonly budget: Budget;

  constructor(
    private readonly model: PairModel,
    lines: readonly Line[],
  ) {
    const { scope, space, reading } = model;
    const { shapes, others } = readShapeLines(scope, lines, categoryNames(reading.outline));
    const starts = shapes.map(({ start }) => start);
    const grammar = readGrammar(reading.outline, scope, starts);
    this.budget = reading.budget;
    this.otherLines = others;
    this.shapes = grammar ? shapes.map((line) => new GrammarShape(space, grammar, line)) : [];
    this.marks = this.shapes.flatMap(({ named }) => named.filter((one) => space.inventory.marks.has(one)));
  }

  /** For an input with no RED. */
  plain(lattice: Lattice): Lattice {
    return this.shapes.reduce((kept, shape) => {
      const fitting = shape.filterFinitely(kept, this.budget);
      if (!fitting) throw endless(shape);
      return fitting;
    }, lattice);
  }

  folded(candidates: Deferred, fold: Fold): Deferred {
    if (this.shapes.length === 0 || candidates.isEmpty()) return candidates;
    const lattice = candidates.whole();
    const words = wordsOf(lattice, fold);
    if (words.isInfinite()) throw endless(this.shapes[0]);
    const parts: Lattice[] = [];
    for (const word of words.list()) {
      if (this.shapes.every((shape) => shape.yields(word, this.budget)))
        parts.push(writing(lattice, fold.space.formOf(word), fold));
    }
    const layer = parts.flatMap((part) => part.layer);
    return new Deferred({ ...wired(parts, anyOf(parts), EPSILON, this.budget), layer }, [], fold);
  }

  /** Why there is no candidate with this output, or none at all, where Gen's other lines make some. */
  whyNot(makesSome: () => boolean, output?: Form): string | undefined {
    if (this.shapes.length === 0 || !makesSome()) return undefined;
    const symbols = output && this.model.space.symbolsOf(output);
    const unmet = this.shapes.find((shape) => !symbols || !shape.yields(symbols, this.budget));
    if (!unmet) return undefined;
    return output
      ? `It does not fit ${cite(unmet.text)}.`
      : 'Gen makes no candidate for this input: nothing that it can become fits the grammar. ' +
          'Let Gen delete or change more.';
  }
}

function endless({ text }: GrammarShape): LimitError {
  return new LimitError(
    'finitely many candidates for a grammar beside “reduplicate”',
    `Gen makes endlessly many words here, and each must be tried against ${cite(text)}. ` +
      'Write that shape as a pattern, or add one that bounds the word and its marks, such as: ' +
      'shape Segment{0,12}',
  );
}
