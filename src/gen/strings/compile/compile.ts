// A whole grammar as one transducer (Eisner 2000, section 3.4.1): Gen for all inputs, winnowed by each constraint in
// turn. After every step the transducer is minimal, and holds exactly the candidates that Eval would have left.
// Unranked constraints give a transducer for each order that matters; these stay apart until the ranking ends,
// because a candidate that wins under one order never meets those that win under another.
import { shortestString, stateCount, type Automaton } from '../../../automata/automaton';
import { filter } from '../../../automata/lattice';
import type { Machine } from '../../../automata/machine';
import { difference, union } from '../../../automata/regular';
import { bestUpTo } from '../../../automata/transducers/lenient';
import { bestByDirection, bestByTotal } from '../../../automata/transducers/optimal';
import { Weights } from '../../../automata/transducers/weights';
import type { Criterion } from '../../../theory/candidates';
import type { Inquiry } from '../../../theory/parsing';
import { blaming, LimitError, type Budget } from '../../../util/budget';
import { remember } from '../../../util/collections';
import type { AllCandidates } from '../../pairs/all-candidates';
import type { Assessors } from '../../pairs/assessors';
import { PairClasses } from './classes';

/** No exact transducer was found: the criterion is `align`, or its totals drift apart, or they outgrew a limit. */
export class Uncompilable extends LimitError {
  /** The marks without which, in its inputs, the grammar does compile. */
  marks: string[] = [];

  constructor(
    readonly criterion: Criterion,
    readonly reason: 'alignment' | 'drift' | 'size',
    limit = 'the search',
  ) {
    super(limit);
    this.culprit = criterion.name;
  }
}

/** The canonical automaton of the winning strings of pairs, for all inputs made of these symbols. */
export function compile(
  gen: AllCandidates,
  assessors: Assessors,
  symbols: readonly number[],
  inquiry: Inquiry,
): Automaton {
  const { budget, grammar } = inquiry;
  const machines = grammar.strata.flat().map((criterion) => machineFor(criterion, assessors));
  checkWeighable(gen, assessors, symbols);
  const classes = blaming('Gen', () => new PairClasses(gen, assessors.space, machines, symbols, budget));
  const compiler = new Compiler(new Weights(classes, budget), assessors, budget);
  let transducers = [blaming('Gen', () => classes.candidates())];
  grammar.strata.forEach((stratum, index) => {
    inquiry.report(`Compiling ${stratum.map(({ name }) => name).join(', ')}`, index / grammar.strata.length);
    transducers = [...new Set(transducers.flatMap((transducer) => compiler.inAnyOrder(transducer, stratum)))];
  });
  return blaming('the transducer', () => classes.expand(union(transducers, budget)));
}

/** A counter that stops at the bound is enough for `align … at most`. */
function machineFor(criterion: Criterion, assessors: Assessors): Machine {
  const { comparison, name } = criterion;
  if (assessors.isFiniteState(criterion)) return blaming(name, () => assessors.machine(criterion));
  if (comparison.by !== 'at most') throw new Uncompilable(criterion, 'alignment');
  return blaming(name, () => assessors.machine(criterion, comparison.bound));
}

/** A `weigh` pattern must match every candidate of every input. */
function checkWeighable(gen: AllCandidates, assessors: Assessors, symbols: readonly number[]): void {
  const { budget } = assessors;
  assessors.checkWeighableBy((machine) =>
    shortestString(
      filter(new PairClasses(gen, assessors.space, [machine], symbols, budget).examples(), machine, budget),
    ),
  );
}

/** Equal transducers are one object here, so that work on them is shared. */
class Compiler {
  private readonly distinct = new Map<string, Automaton>();
  private readonly winnowed = new Map<Automaton, Map<Criterion, Automaton>>();
  private readonly finished = new Map<Automaton, Map<string, Automaton[]>>();

  constructor(
    private readonly weights: Weights,
    private readonly assessors: Assessors,
    private readonly budget: Budget,
  ) {}

  /** What each total order of the criteria leaves. */
  inAnyOrder(transducer: Automaton, criteria: readonly Criterion[]): Automaton[] {
    if (criteria.length === 1) return [this.winnow(transducer, criteria[0])];
    const known = remember(this.finished, transducer, () => new Map<string, Automaton[]>());
    return remember(known, criteria.map(({ key }) => key).join(), () => {
      // A criterion that cuts nothing from a set cuts nothing from any part of it.
      const active = criteria.filter((criterion) => this.winnow(transducer, criterion) !== transducer);
      const inOrder = active.reduce((left, criterion) => this.winnow(left, criterion), transducer);
      // Winners that are best on each criterion by itself win under every order.
      if (active.every((criterion) => this.isWithin(inOrder, this.winnow(transducer, criterion))))
        return [inOrder];
      const ends = active.flatMap((first) =>
        this.inAnyOrder(
          this.winnow(transducer, first),
          active.filter((other) => other !== first),
        ),
      );
      return [...new Set(ends)];
    });
  }

  private isWithin(part: Automaton, whole: Automaton): boolean {
    return !difference(part, whole, this.budget).final.includes(true);
  }

  private winnow(transducer: Automaton, criterion: Criterion): Automaton {
    const known = remember(this.winnowed, transducer, () => {
      this.intern(transducer);
      return new Map<Criterion, Automaton>();
    });
    return remember(known, criterion, () =>
      this.intern(blaming(criterion.name, () => this.best(transducer, criterion))),
    );
  }

  private intern(transducer: Automaton): Automaton {
    const { final, first, label, target } = transducer;
    this.budget.spend(stateCount(transducer) + label.length);
    return remember(this.distinct, [final.map(Number), first, label, target].join(' '), () => transducer);
  }

  private best(transducer: Automaton, criterion: Criterion): Automaton {
    const { weights, budget } = this;
    const { comparison } = criterion;
    const weighted = weights.spell(transducer, machineFor(criterion, this.assessors));
    if (weights.heaviest(weighted) === 0) return transducer;
    if (comparison.by === 'count') return weights.erase(this.leastTotal(weighted, criterion));
    if (comparison.by === 'at most')
      return weights.erase(bestUpTo(weighted, weights, comparison.bound, budget));
    return weights.erase(bestByDirection(weighted, weights, comparison.by, budget));
  }

  private leastTotal(weighted: Automaton, criterion: Criterion): Automaton {
    let best: Automaton | undefined;
    try {
      best = bestByTotal(weighted, this.weights, this.budget);
    } catch (error) {
      throw error instanceof LimitError ? new Uncompilable(criterion, 'size', error.limit) : error;
    }
    if (!best) throw new Uncompilable(criterion, 'drift');
    return best;
  }
}
