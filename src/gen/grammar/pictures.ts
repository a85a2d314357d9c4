// Grammars of pairs, for the Winnowing and Chart views.
import { stateCount } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import { buildMachine, eachArc, NOT_FINAL, simplifyMachine, type Machine } from '../../automata/machine';
import { unweighted } from '../../grammars/intersect';
import { listingOf, presentable, type Listing } from '../../grammars/listing';
import { labelsOf, UNTAGGED } from '../../grammars/mcfg';
import type { Lettering, TreeNode } from '../../grammars/picture';
import { NOTHING } from '../../language/pattern';
import type { Picture } from '../../theory/candidates';
import type { Elimination } from '../../theory/eval-node';
import { candidateLabeller } from '../pairs/pair-labels';
import type { Assessors } from '../pairs/assessors';
import { SymbolNames } from '../pairs/symbol-names';
import type { ChartStep } from './charted';
import type { GrammarSet } from './grammar-set';

const MIRROR_STEPS = 100_000;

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
    string: (pairs) => space.formOf(pairs.map((pair) => space.output(pair))).text,
  };
}

function pairsOf({ grammar, lattice }: GrammarSet): number[] {
  const allowed = lattice && new Set(lattice.label);
  return labelsOf(grammar).filter((pair) => !allowed || allowed.has(pair));
}

export function grammarPicture(set: GrammarSet, before?: GrammarSet): GrammarPicture {
  const { assessors } = set.assessor;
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

/** Gen's grammar against its lattice, and then what is left against each criterion. A step's `set` is the one before it. */
export function chartSteps(
  gen: GrammarSet,
  steps: readonly (Elimination & { set: GrammarSet })[],
): ChartStep[] {
  const { assessors } = gen.assessor;
  const lettering = (): Lettering => letteringOf(assessors, gen.strings().label);
  const first: ChartStep = {
    name: 'Gen',
    make: () => ({
      task: { grammar: gen.grammar, automaton: unweighted(gen.strings()) },
      lettering: lettering(),
    }),
  };
  const later = steps.map(({ set, criterion, cost }): ChartStep => {
    const { comparison } = criterion;
    const isCapped = comparison.by === 'at most' && cost[0] >= comparison.bound;
    return {
      name: criterion.name,
      note: isCapped
        ? 'Every candidate reaches the cap on this constraint, so all of them go on.'
        : undefined,
      make() {
        const { machine } = assessors.exactly(criterion, (machine) => ({ machine, cost }));
        return { task: set.task(criterion, smallest(machine, assessors.budget)), lettering: lettering() };
      },
    };
  });
  return [first, ...later];
}

/** A machine that guesses what is coming can have fewer states, as that of Albro's section 5.5 does. */
function smallest(machine: Machine, budget: Budget): Machine {
  const other = budget.attempt(MIRROR_STEPS, () =>
    mirrored(simplifyMachine(mirrored(machine, budget), budget), budget),
  );
  return other && other.finalWeight.length < machine.finalWeight.length ? other : machine;
}

function mirrored(machine: Machine, budget: Budget): Machine {
  const { starts, finalWeight } = machine;
  return buildMachine(
    machine.classes,
    {
      starts: finalWeight.flatMap((weight, state) => (weight === NOT_FINAL ? [] : { state, weight })),
      arcs(state, labelClass, emit) {
        budget.spend(finalWeight.length);
        for (const source of finalWeight.keys()) {
          eachArc(machine, source, labelClass, (next, weight) => next === state && emit(source, weight));
        }
      },
      finalWeight: (state) => starts.find((start) => start.state === state)?.weight ?? NOT_FINAL,
    },
    budget,
  );
}
