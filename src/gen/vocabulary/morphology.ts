// A vocabulary with its constraints, and what they make of one input.
import { shortestString, trim, type Automaton } from '../../automata/automaton';
import { blaming, type Budget } from '../../util/budget';
import { range } from '../../util/collections';
import { filter, type Lattice } from '../../automata/lattice';
import { Unreadable } from '../../language/document';
import { cannotWeigh } from '../../language/mistakes/bodies';
import type { Span } from '../../language/text';
import type { Candidate, Picture } from '../../theory/candidates';
import { showForm } from '../../theory/forms';
import type { Assessors } from '../pairs/assessors';
import type { ItemRule } from './constraints';
import { hasAll, subsumes, type Feature, type Structure } from './structures';
import { expresses, type Item, type Vocabulary } from './vocabulary';
import { Words } from './words';

/** What a `parse` constraint asks for one structure of the input: one of these items. */
export interface Demand {
  /** The structure's place in the input, from 1. */
  location: number;
  items: ReadonlySet<Item>;
}

export interface GlossedFeature {
  attribute: string;
  gloss: string;
}

/** Which item of a candidate realises which features of the input, by the paper's (7). */
export interface Realisation extends Picture {
  kind: 'realisation';
  structures: GlossedFeature[][];
  /** An item realises all its features, in each structure that it subsumes. */
  items: { form: string; features: GlossedFeature[]; subsumes: number[]; span: Span }[];
}

export class Morphology {
  readonly words: Words;
  readonly budget: Budget;

  constructor(
    readonly vocabulary: Vocabulary,
    /** The symbols of the items that Gen may use where they subsume nothing. */
    readonly insertable: ReadonlySet<number>,
    readonly rules: readonly ItemRule[],
    /** Parallel to the rules. */
    readonly assessors: Assessors,
  ) {
    this.budget = assessors.budget;
    this.words = new Words(vocabulary, this.budget);
  }

  /** The candidates of all inputs together. */
  everything(): Automaton {
    const { vocabulary } = this;
    const inserted = vocabulary.items.filter(({ symbol }) => this.insertable.has(symbol));
    return vocabulary.lexicon([
      ...vocabulary.items.map((item) => vocabulary.kept(item)),
      ...inserted.map((item) => vocabulary.inserted(item)),
    ]);
  }

  glossed(features: readonly Feature[]): GlossedFeature[] {
    return features.map((feature) => ({
      attribute: feature.attribute,
      gloss: this.vocabulary.gloss(feature),
    }));
  }
}

export class InputMorphology {
  /** For each structure, the items that subsume it. */
  private readonly subsumers: Item[][];
  private readonly knownDemands: (Demand[] | undefined)[] = [];

  constructor(
    readonly morphology: Morphology,
    readonly input: readonly Structure[],
  ) {
    const { items } = morphology.vocabulary;
    morphology.budget.spend(items.length * input.length);
    this.subsumers = input.map((structure) => items.filter(({ features }) => subsumes(features, structure)));
  }

  /** Gen: the lexicon without the items that the input does not license (section 1.5). */
  gen(): Automaton {
    const { vocabulary, insertable } = this.morphology;
    const licensed = new Set(this.subsumers.flat());
    const pairs = vocabulary.items.flatMap((item) => {
      if (licensed.has(item)) return vocabulary.kept(item);
      return insertable.has(item.symbol) ? vocabulary.inserted(item) : [];
    });
    return trim(vocabulary.lexicon(pairs)).automaton;
  }

  /** Throws if some `weigh` pattern cannot match one of these candidates. */
  checkWeighable(candidates: Lattice): void {
    const { assessors, vocabulary, budget } = this.morphology;
    for (const { statement, assessor } of assessors.constraints) {
      const { name } = statement;
      const unmatched = blaming(
        name.text,
        () => assessor.unweighable && filter(candidates, assessor.unweighable(), budget),
      );
      const example = unmatched && shortestString(unmatched)?.map((pair) => vocabulary.item(pair).form);
      if (example)
        throw new Unreadable(
          cannotWeigh(name, name.text, vocabulary.heading(this.input), showForm(example.join(' '))),
        );
    }
  }

  /** In the order of the input; none unless the constraint is a `parse`. */
  demands(constraint: number): Demand[] {
    const { parses } = this.morphology.rules[constraint];
    return (this.knownDemands[constraint] ??= this.input.flatMap((structure, index) => {
      if (!parses || !hasAll(structure, parses)) return [];
      const items = this.subsumers[index].filter((item) => expresses(item, parses));
      return { location: index + 1, items: new Set(items) };
    }));
  }

  candidate(pairs: readonly number[]): Candidate {
    const { morphology } = this;
    const { vocabulary, assessors } = morphology;
    const items = pairs.map((pair) => vocabulary.item(pair));
    const { output, pieces, counts, violations } = assessors.candidate(pairs);
    const unmet = counts.map((_, constraint) =>
      this.demands(constraint).filter((demand) => !items.some((item) => demand.items.has(item))),
    );
    const detail: Realisation = {
      kind: 'realisation',
      structures: this.input.map(({ features }) => morphology.glossed(features)),
      items: items.map((item) => ({
        form: item.form,
        features: morphology.glossed(item.features),
        subsumes: range(this.input.length).filter((index) => this.subsumers[index].includes(item)),
        span: item.span,
      })),
    };
    return {
      output,
      pieces: pieces.map((piece, index) => ({ ...piece, gloss: vocabulary.itemGloss(items[index]) })),
      counts: counts.map((count, constraint) => count + unmet[constraint].length),
      violations: violations.map((own, constraint) => [
        ...own,
        ...unmet[constraint].map(({ location }) => ({ location, pieces: [] })),
      ]),
      detail,
    };
  }
}
