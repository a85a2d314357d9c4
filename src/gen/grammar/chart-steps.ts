// The intersections that the Chart view shows.
import type { Budget } from '../../util/budget';
import { buildMachine, eachArc, NOT_FINAL, simplifyMachine, type Machine } from '../../automata/machine';
import { unweighted } from '../../grammars/intersect';
import type { Lettering } from '../../grammars/picture';
import type { Elimination } from '../../theory/eval-node';
import { reachesCap } from '../../theory/criteria';
import type { ChartStep } from './charted';
import type { GrammarSet } from './grammar-set';
import { letteringOf } from './pictures';

const MIRROR_STEPS = 100_000;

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
  const later = steps.map(({ set, criterion, cost }): ChartStep => ({
    name: criterion.name,
    note: reachesCap(cost[0], criterion.comparison)
      ? 'Every candidate reaches the cap on this constraint, so all of them go on.'
      : undefined,
    make() {
      const { machine } = assessors.exactly(criterion, (machine) => ({ machine, cost }));
      return { task: set.task(criterion, smallest(machine, assessors.budget)), lettering: lettering() };
    },
  }));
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
