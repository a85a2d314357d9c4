// Grammars of pairs, for the Winnowing and Chart views.
import { stateCount } from '../../automata/automaton';
import { range } from '../../util/collections';
import type { Lattice } from '../../automata/lattice';
import { listingOf, presentable, type Listing } from '../../grammars/listing';
import { labelsOf, UNTAGGED, type Mcfg } from '../../grammars/mcfg';
import type { Lettering, TreeNode } from '../../grammars/picture';
import { NOTHING } from '../../language/pattern';
import type { Picture } from '../../theory/candidates';
import { candidateLabeller } from '../pairs/pair-labels';
import type { Assessors } from '../pairs/assessors';
import { SymbolNames } from '../pairs/symbol-names';

/** The strings of a grammar that a lattice, if there is one, also accepts. */
interface Held {
  grammar: Mcfg;
  lattice?: Lattice;
}

export interface GrammarPicture extends Picture {
  kind: 'grammar';
  listing: Listing;
  /** The states of an automaton that the candidates must also pass, if the grammar alone does not say all. */
  states?: number;
  /** What the step did away with: one of each kind of rule, and pairs. */
  cut?: { rules: Listing; pairs?: string };
}

export interface DerivationPicture extends Picture {
  kind: 'derivation';
  nodes: TreeNode[];
}

/** @param possible Gen's pairs; a terminal that takes all those with some outputs is then called by the outputs */
export function letteringOf(assessors: Assessors, possible: readonly number[] = []): Lettering {
  const { space, classes } = assessors;
  const names = new SymbolNames(space.inventory, classes);
  const labeller = candidateLabeller(assessors);
  const distinct = [...new Set(possible)];
  return {
    terminal(pairs) {
      const outputs = new Set(pairs.map((pair) => space.output(pair)));
      const alike = distinct.filter((pair) => outputs.has(space.output(pair)));
      if (alike.length === pairs.length && !outputs.has(NOTHING)) return names.term(outputs);
      const [terms] = labeller([pairs]);
      return terms.length === 1 ? terms[0] : `{${terms.join(' ')}}`;
    },
    string: (pairs) => space.formOf(pairs.map((pair) => space.written(pair))).text,
  };
}

function pairsOf({ grammar, lattice }: Held): number[] {
  const allowed = lattice && new Set(lattice.label);
  return labelsOf(grammar).filter((pair) => !allowed || allowed.has(pair));
}

export function grammarPicture(assessors: Assessors, set: Held, before?: Held): GrammarPicture {
  const { terminal } = letteringOf(assessors, set.lattice?.label);
  const listing = listingOf(presentable(set.grammar, terminal, assessors.budget), terminal);
  const picture: GrammarPicture = {
    kind: 'grammar',
    listing,
    states: set.lattice && stateCount(set.lattice),
  };
  if (!before) return picture;
  const spellEarlier = letteringOf(assessors, before.lattice?.label).terminal;
  const earlier = presentable(before.grammar, spellEarlier, assessors.budget);
  const tags = new Set([UNTAGGED, ...set.grammar.rules.map(({ tag }) => tag)]);
  const gone = range(earlier.rules.length).filter(
    (rule) => tags.size < tags.add(earlier.rules[rule].tag).size,
  );
  const kept = new Set(pairsOf(set));
  const pairs = pairsOf(before).filter((pair) => !kept.has(pair));
  const rules = listingOf(earlier, spellEarlier, gone);
  return {
    ...picture,
    cut: { rules, pairs: pairs.length > 0 ? candidateLabeller(assessors)([pairs])[0].join(', ') : undefined },
  };
}
