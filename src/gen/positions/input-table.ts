// All the candidates for one input, in both forms: as Tesar's table, and as a grammar and a lattice of pairs.
import { filled, lazily, range } from '../../util/collections';
import type { Lattice } from '../../automata/lattice';
import { helperRule, type Mcfg, type Terminal } from '../../grammars/mcfg';
import { skipping } from '../../grammars/relabel';
import type { CellCategory } from '../../grammars/table/categories';
import type { Costs } from '../../grammars/table/fill';
import { Layout, type Leaf } from '../../grammars/table/layout';
import { fullTable, type Table } from '../../grammars/table/operations';
import { tableGrammar } from '../../grammars/table/recover';
import type { Criterion } from '../../theory/candidates';
import { GrammarSet } from '../grammar/grammar-set';
import type { PositionAssessor } from './position-assessor';

export class InputTable {
  readonly layout: Layout;
  /** With every operation, so that it holds all of Gen's candidates. */
  readonly full = lazily(() => fullTable(this.layout, this.assessor.budget));
  readonly everything = lazily(
    () => new GrammarSet(this.assessor, this.input.length, this.grammar(), this.lattice()),
  );

  constructor(
    readonly assessor: PositionAssessor,
    categories: readonly CellCategory[],
    readonly input: readonly number[],
  ) {
    this.layout = new Layout(categories, assessor.space.positions.length, input.length);
  }

  pairOf(leaf: Leaf): number {
    return this.assessor.space.pairAt(leaf, this.input);
  }

  /** Undefined if the criterion is not local. Any cap on it is not applied. */
  costs(criterion: Criterion): Costs | undefined {
    const { assessor } = this;
    const costOf = assessor.localCost(criterion);
    if (!costOf) return undefined;
    const weightOf = assessor.ruleWeight(criterion);
    const rule = assessor.structure.rules.map((_, index) => weightOf?.(index) ?? 0);
    return { rule, leaf: (leaf) => costOf(this.pairOf(leaf)) };
  }

  /** What a table holds, as a grammar. */
  held(table: Table): GrammarSet {
    const { assessor, input } = this;
    return new GrammarSet(
      assessor,
      input.length,
      tableGrammar(table, (leaf) => this.pairOf(leaf), assessor.budget),
    );
  }

  /** The structure, with any of the input's segments or none in each position, and unparsed ones anywhere. */
  private grammar(): Mcfg {
    const { categories, rules } = this.assessor.structure;
    const segments = [...this.input.keys()];
    const pairs = (leaves: Leaf[]): number[] =>
      [...new Set(leaves.map((leaf) => this.pairOf(leaf)))].sort((a, b) => a - b);
    const terminal = (positions: readonly number[]): Terminal => ({
      labels: pairs(
        positions.flatMap((position) => [undefined, ...segments].map((segment) => ({ position, segment }))),
      ),
    });
    const grammar = {
      categories: categories.map((name) => ({ name, arity: 1 })),
      rules: rules.map(({ head, parts }, tag) => ({
        ...helperRule(
          head,
          parts.map((part) => ('category' in part ? part.category : terminal(part.positions))),
        ),
        tag,
      })),
      start: 0,
    };
    return skipping(grammar, pairs(segments.map((segment) => ({ segment }))));
  }

  /** The strings of pairs that read the input. A state is a location. */
  private lattice(): Lattice {
    const { length } = this.input;
    const positions = range(this.layout.positions);
    const final = filled(length + 1, false).with(length, true);
    const lattice: Lattice = {
      starts: [0],
      final,
      first: [0],
      label: [],
      target: [],
      layer: range(length + 1),
    };
    for (const at of lattice.layer) {
      const reading =
        at < length ? [undefined, ...positions].map((position) => ({ position, segment: at })) : [];
      for (const leaf of [...reading, ...positions.map((position): Leaf => ({ position }))]) {
        lattice.label.push(this.pairOf(leaf));
        lattice.target.push(leaf.segment === undefined ? at : at + 1);
      }
      lattice.first.push(lattice.label.length);
    }
    return lattice;
  }
}
