// A derivation from its input to its outputs: one level after another, each parallel or serial.
import { trimLattice } from '../../automata/lattice';
import { plainPart, type InputPart } from '../../language/parts';
import { DOT } from '../../language/prosodic-marks';
import type { Form, Problem } from '../../theory/candidates';
import { ownCriteria } from '../../theory/criteria';
import type { Course, Derived } from '../../theory/derivation';
import { EvalNode } from '../../theory/eval-node';
import { DEFAULT_LIMIT, Evaluation } from '../../theory/evaluation';
import { fits } from '../../theory/fitting';
import { compareForms, mergeForms } from '../../theory/forms';
import type { Ranked } from '../../theory/grammar';
import { survivors } from '../../theory/optima';
import type { Erc } from '../../theory/ranking/erc';
import type { DerivationStep } from '../../theory/results';
import type { Harmonic } from '../../theory/weights/harmonic';
import { LimitError } from '../../util/budget';
import { remember } from '../../util/collections';
import { lineOf } from '../pairs/input-lattice';
import { LatticeSet } from '../pairs/lattice-set';
import { levelOf, type Level } from './reading';
import { Search } from './search';
import { Stations, type Machinery, type Station } from './stations';

const CIRCLE = 'The derivation goes round in a circle, and never converges.';

export interface Deriving extends Machinery {
  levels: readonly Level[];
}

/** A station, with its winners under all the orders that reach it. */
interface Reached {
  station: Station;
  level?: string;
  depth: number;
  winners: Set<EvalNode>;
}

export class Derivation {
  constructor(
    private readonly gen: Deriving,
    private readonly problem: Problem,
    private readonly parts: readonly InputPart[],
    private readonly ranked: Ranked,
    private readonly harmonic?: Harmonic,
  ) {}

  evaluate(): ReturnType<Derived['evaluate']> {
    const { reached, ends } = this.derive();
    const stuck = reached.find(({ winners }) => winners.size === 0)?.station;
    const whyNot = (output?: Form): string => {
      if (output) return 'The derivation does not end in it.';
      return stuck ? `The derivation stops at /${stuck.text}/. ${stuck.whyEmpty()}` : CIRCLE;
    };
    const whole = this.among({ ...this.problem, whyNot }, ends);
    return {
      verdict: (limit) => whole.verdict(limit),
      result: (limit) => ({ ...whole.result(limit), steps: reached.map((one) => this.stepOf(one, limit)) }),
    };
  }

  courses(fixed: readonly Erc[], wanted?: readonly Form[]): Course[] {
    const stations = new Stations(this.gen);
    const search = new Search(stations, [ownCriteria(this.ranked.constraints)], this.gen.assessors.budget);
    const start = stations.first(this.parts, this.problem.input);
    const isWanted = wanted && ((output: Form) => wanted.some((form) => fits(form, output)));
    return Array.from(search.walks(start, fixed, isWanted), ({ conditions, outputs, endless }) => {
      if (endless && !wanted) throw endless;
      const forms = outputs.map(({ form }) => form).sort(compareForms);
      return { conditions, outputs: [...mergeForms([forms])], endless: endless?.message };
    });
  }

  /** It starts at the first level at which some part joins. */
  private derive(): { reached: Reached[]; ends: EvalNode[] } {
    const { levels } = this.gen;
    const { parts, problem } = this;
    const joins = parts.map((part) => levelOf(part, levels));
    const earliest = Math.min(...joins);
    const core = joins.indexOf(earliest);
    const reached: Reached[] = [];
    let ends: EvalNode[] = [];
    for (let at = earliest; at < Math.max(1, levels.length); at++) {
      const stations = new Stations(this.gen);
      const joining = (from: number, to?: number): InputPart[] =>
        parts.slice(from, to).filter((part) => levelOf(part, levels) === at);
      const inputs =
        at === earliest
          ? [joining(0)]
          : this.handedOn(ends, levels[at - 1]).map((root) => [...joining(0, core), root, ...joining(core)]);
      const isWhole = joins.every((level) => level === at) && at === earliest;
      const starts = inputs.map((own) => stations.first(own, isWhole ? problem.input : writtenAs(own)));
      const level = this.through(stations, new Set(starts), levels.at(at));
      reached.push(...level.reached);
      ends = level.ends;
    }
    return { reached, ends };
  }

  private through(
    stations: Stations,
    starts: Iterable<Station>,
    level?: Level,
  ): { reached: Reached[]; ends: EvalNode[] } {
    const { strata } = level ? this.ranked.reranked(level.ranking) : this.ranked;
    const { budget } = this.gen.assessors;
    const search = new Search(stations, strata, budget, this.harmonic);
    const reached = new Map<Station, Reached>();
    const ends = new Set<EvalNode>();
    const reach = (station: Station, depth: number, winners: readonly EvalNode[]): void => {
      const one = remember(reached, station, () => ({
        station,
        level: level?.name.text,
        depth,
        winners: new Set<EvalNode>(),
      }));
      one.depth = Math.min(one.depth, depth);
      for (const node of winners) one.winners.add(node);
    };
    for (const start of starts) {
      if (!this.gen.oneChange) {
        const winners = survivors(start.candidates(), strata, budget);
        reach(start, 0, winners);
        for (const node of winners) ends.add(node);
        continue;
      }
      for (const { visits, outputs, endless } of search.walks(start)) {
        if (endless) throw endless;
        for (const { station, depth, winners } of visits) reach(station, depth, winners ? [winners] : []);
        for (const { node } of outputs) ends.add(node);
      }
    }
    return { reached: [...reached.values()].sort((a, b) => a.depth - b.depth), ends: [...ends] };
  }

  private handedOn(ends: readonly EvalNode[], level: Level): InputPart[] {
    if (ends.some(({ set }) => set.isInfinite()))
      throw new LimitError(
        'finitely many forms for the next level',
        `Infinitely many tie at the level ${level.name.text}. Rank a constraint against insertion there.`,
      );
    const { prosody } = this.gen.assessors.space.inventory;
    const read = ({ symbols }: Form): InputPart => ({
      ...plainPart(symbols.filter((name) => !prosody || name !== DOT)),
      isRoot: true,
    });
    return ends.flatMap(({ set }) => Array.from(set.outputs(), read));
  }

  /** All its winners are listed, unless there is no end to them. */
  private stepOf({ station, level, winners: ends }: Reached, limit = DEFAULT_LIMIT): DerivationStep {
    const step = this.among({ ...this.problem, tries: [], whyNot: station.whyEmpty }, [...ends]);
    const { winners, more, reason } = step.result(step.isInfinite() ? limit : Infinity);
    return {
      input: station.text,
      ...(level && { level }),
      winners,
      ...(more && { more }),
      ...(reason && { reason }),
    };
  }

  /** An evaluation whose winners are known, and which has no losers. */
  private among(problem: Problem, ends: EvalNode[]): Evaluation {
    const { assessors } = this.gen;
    const nothing = new LatticeSet(trimLattice({ ...lineOf([]), final: [false] }), assessors);
    const gen = new EvalNode(nothing);
    return (
      this.harmonic?.evaluate(problem, gen, assessors.budget, ends) ??
      new Evaluation(problem, gen, this.ranked, assessors.budget, ends)
    );
  }
}

function writtenAs(parts: readonly InputPart[]): string {
  return parts.map(({ name, allomorphs }) => name ?? allomorphs[0].join('')).join('+');
}
