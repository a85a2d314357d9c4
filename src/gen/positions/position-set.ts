// A set of position structures. It is held as Tesar's table for as long as only local criteria have winnowed it. The
// same set is always to be had as a grammar, which the Earley engine winnows by any other criterion, and lists.
import { fill, trimTable } from '../../grammars/table/fill';
import type { Table } from '../../grammars/table/operations';
import type {
  Candidate,
  CandidateSet,
  Cost,
  Criterion,
  Form,
  Picture,
  Scale,
  Winnowed,
} from '../../theory/candidates';
import { lazily } from '../../util/collections';
import { GrammarSet } from '../grammar/grammar-set';
import { describe, type TreePicture } from './description';
import type { InputTable } from './input-table';
import { distinctDescriptions } from './trees';

export class PositionSet implements CandidateSet {
  private constructor(
    readonly source: InputTable,
    readonly asGrammar: () => GrammarSet,
    private readonly table?: () => Table,
  ) {}

  /** All of Gen's candidates. */
  static of(source: InputTable): PositionSet {
    return new PositionSet(source, source.everything, source.full);
  }

  /** A table is never empty, since any tree can leave the whole input unparsed. */
  isEmpty(): boolean {
    return !this.table && this.asGrammar().isEmpty();
  }

  winnow(criterion: Criterion, enough?: number): Winnowed {
    const { source } = this;
    const costs = source.costs(criterion);
    if (!costs || !this.table) return this.winnowGrammar(criterion, enough);
    const before = this.table();
    const filled = fill(before, costs, source.assessor.budget);
    const cost = filled.best[source.layout.root];
    if (filled.table === before) return { survivors: this, cost: [cost] };
    const table = trimTable(filled.table);
    const asGrammar = lazily(() => source.held(table));
    return { survivors: new PositionSet(source, asGrammar, () => table), cost: [cost] };
  }

  scale(): Scale {
    const inner = this.asGrammar().scale();
    const own = (set: CandidateSet): CandidateSet => (set instanceof GrammarSet ? this.holding(set) : set);
    return {
      ...inner,
      holding: (part) => own(inner.holding(part)),
      search(part, terms) {
        const best = inner.search?.(part, terms);
        return best && { ...best, survivors: own(best.survivors) };
      },
    };
  }

  withoutOutputs(forms: readonly Form[]): PositionSet {
    return this.holding(this.asGrammar().withoutOutputs(forms));
  }

  withOutput(form: Form): PositionSet {
    return this.holding(this.asGrammar().withOutput(form));
  }

  without(survivors: CandidateSet, criterion: Criterion, cost: Cost): PositionSet {
    return this.holding(this.asGrammar().without(survivors, criterion, cost));
  }

  faithful(): PositionSet {
    return this.holding(this.asGrammar().faithful());
  }

  outputs(): Iterable<Form> {
    return this.asGrammar().outputs();
  }

  isInfinite(): boolean {
    return this.asGrammar().isInfinite();
  }

  size(): bigint | 'infinite' {
    return this.asGrammar().size();
  }

  sample(): Candidate {
    return this.asGrammar().sample();
  }

  trees(limit: number): TreePicture[] {
    const { assessor } = this.source;
    const set = this.asGrammar();
    const sampled = limit === 1 ? set.derivation() : undefined;
    const descriptions = sampled
      ? [describe(sampled)]
      : distinctDescriptions(set.recovered(), assessor, limit);
    return descriptions.map((description) => assessor.notation.picture(description));
  }

  picture(): Picture {
    return this.asGrammar().picture();
  }

  private winnowGrammar(criterion: Criterion, enough?: number): Winnowed {
    const before = this.asGrammar();
    const { survivors, cost } = before.winnow(criterion, enough);
    const isCut = survivors !== before && survivors instanceof GrammarSet;
    return { survivors: isCut ? this.holding(survivors) : this, cost };
  }

  private holding(set: GrammarSet): PositionSet {
    return new PositionSet(this.source, () => set);
  }
}
