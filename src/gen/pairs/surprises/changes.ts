// `change` between classes, where winners tie because a segment that must change may change more than it need.
import { arcsFrom, stateCount } from '../../../automata/automaton';
import type { Lattice } from '../../../automata/lattice';
import type { Mistake } from '../../../language/document';
import type { Inventory } from '../../../language/inventory';
import { changeForVary, type Tie } from '../../../language/mistakes/surprises';
import type { Operation } from '../../../language/vary';
import { remember } from '../../../util/collections';
import { LatticeSet } from '../lattice-set';
import type { PairModel } from '../model';
import { findInWinners, type Subject } from './subject';

/** An input symbol, and what it becomes in winners that are alike up to it. */
type Choice = [from: number, outcomes: Set<number>];

export function changesThatTie(subject: Subject): Mistake[] {
  const { model } = subject;
  const changes = model.lines.operations.filter(({ from, to, span }) => span && from.size > 1 && to.size > 1);
  const ties = findInWinners(
    subject,
    () => changes.length > 0,
    (evaluation) => {
      const choices = evaluation.ends.flatMap(({ set }) =>
        set instanceof LatticeSet ? forcedChoices(model, set.lattice) : [],
      );
      const found = changes.flatMap((change) =>
        choices.flatMap((choice) => {
          const tie = tieIn(model, change, choice);
          return tie ? { ...tie, change, input: evaluation.problem.input } : [];
        }),
      );
      if (found.length === 0) return [];
      const { winners, met } = evaluation.verdict(2);
      return winners.length > 1 && !met ? found : [];
    },
  );
  return changes.flatMap((change) => {
    const own = ties.filter((tie) => tie.change === change);
    const lines = new Set(own.map(({ features }) => features.join(' ')));
    return change.span && own.length > 0 ? changeForVary(change.span, own[0], lines.size === 1) : [];
  });
}

/** Those in which the symbol cannot stay as it is. */
function forcedChoices({ space, reading }: PairModel, winners: Lattice): Choice[] {
  const choices = new Map<string, Choice>();
  reading.budget.spend(winners.label.length);
  for (let state = 0; state < stateCount(winners); state++) {
    const outcomes = new Map<number, Set<number>>();
    for (const arc of arcsFrom(winners, state)) {
      const pair = winners.label[arc];
      remember(outcomes, space.input(pair), () => new Set<number>()).add(space.output(pair));
    }
    for (const [from, all] of outcomes)
      if (all.size > 1 && !all.has(from)) choices.set([from, ...all].join(), [from, all]);
  }
  return [...choices.values()];
}

/** Two outcomes, of which a `vary` line in place of this one would leave only the nearer. */
function tieIn(
  { scope: { inventory }, lines, reading }: PairModel,
  change: Operation,
  [from, outcomes]: Choice,
): Omit<Tie, 'input'> | undefined {
  reading.budget.spend(outcomes.size + lines.operations.length);
  if (!change.from.has(from)) return undefined;
  const { names } = inventory;
  const others = lines.operations.filter((other) => other !== change && other.from.has(from));
  const [nearest, ...rest] = [...outcomes]
    .filter((to) => change.to.has(to) && [from, to].every((one) => inventory.features.knows(names[one])))
    .map((to) => ({ to, features: differences(inventory, from, to) }))
    .sort((a, b) => a.features.length - b.features.length);
  const further = rest.find(
    ({ to, features }) =>
      features.length > nearest.features.length &&
      nearest.features.every((feature) => features.includes(feature)) &&
      !others.some((other) => other.to.has(to)),
  );
  if (!further || nearest.features.length === 0) return undefined;
  const { features } = nearest;
  return { from: names[from], nearest: names[nearest.to], further: names[further.to], features };
}

function differences({ features, names }: Inventory, a: number, b: number): string[] {
  return features.names.filter((name) => features.value(names[a], name) !== features.value(names[b], name));
}
