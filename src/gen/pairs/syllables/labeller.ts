// Syllable labels for strings of pairs. No lattice holds them: a machine that tests some is joined with a transducer
// that works out just those, so that it reads pairs as Gen makes them, as every other machine does.
import { stateCount } from '../../../automata/automaton';
import { Classes } from '../../../automata/classes';
import { follow } from '../../../automata/determinize';
import {
  buildMachine,
  eachArc,
  sumOver,
  weightsOfOnlyPath,
  NOT_FINAL,
  simplifyMachine,
  type Machine,
  type MachineDescription,
} from '../../../automata/machine';
import { atomOf, type Pattern } from '../../../language/pattern';
import { DOT, FOOT_CLOSES, FOOT_OPENS } from '../../../language/prosodic-marks';
import type { Prosody } from '../../../language/prosody';
import type { Budget } from '../../../util/budget';
import { Numbering, range, remember } from '../../../util/collections';
import type { PairSpace } from '../pair-space';
import { Projection, UNSEEN } from '../projection';
import {
  movesOn,
  ROLES,
  trackers,
  USUAL_HEAVINESS,
  type Heaviness,
  type PairRole,
  type Tracker,
} from './trackers';

/** A machine whose weights stand for lists of labels. */
interface Transducer {
  machine: Machine;
  labels: string[][];
}

const labellers = new WeakMap<PairSpace, SyllableLabeller>();

/** Undefined if the analysis has no syllables. */
export function labellerOf(space: PairSpace, budget: Budget): SyllableLabeller | undefined {
  const { prosody } = space;
  return prosody && remember(labellers, space, () => new SyllableLabeller(space, prosody, budget));
}

export class SyllableLabeller {
  /** Those that tell apart the pairs that it does. */
  readonly patterns: Pattern[];
  private readonly classes: Classes;
  /** Their weights are sets of labels, with a bit for each. */
  private readonly trackers: { labels: number; machine: Machine }[];
  private readonly names: string[];
  private readonly labelledPairs = new Map<number, number>();
  private readonly transducers = new Map<string, Transducer>();
  private readonly strings = new WeakMap<readonly number[], number[]>();

  constructor(
    private readonly space: PairSpace,
    private readonly prosody: Prosody,
    private readonly budget: Budget,
  ) {
    const { heavy, vowels, long, marks } = prosody;
    const { weights, heaviness } = heavy ? this.writtenHeaviness(heavy) : this.usualHeaviness();
    this.patterns = [atomOf(vowels), heavy ?? atomOf(long), ...marks.map((mark) => atomOf([mark]))];
    const readings = range(weights.count).flatMap((weight) => ROLES.map((role) => ({ role, weight })));
    this.classes = new Classes(
      readings.length,
      (pair) => weights.of(pair) * ROLES.length + ROLES.indexOf(this.roleOf(pair)),
    );
    const all = trackers(heaviness);
    this.names = all.flatMap(({ labels }) => labels);
    this.trackers = all.map((tracker) => ({
      labels: this.bitsOf(tracker.labels),
      machine: this.machineOf(tracker, readings),
    }));
  }

  /** The pairs of a well-formed word, with all their syllable labels. */
  labelled(pairs: readonly number[]): number[] {
    return remember(this.strings, pairs, () => {
      this.budget.spend(pairs.length * this.trackers.length);
      const found = this.trackers.map(({ machine }) => weightsOfOnlyPath(machine, pairs) ?? []);
      return pairs.map((pair, at) => {
        const bits = found.reduce((all, weights) => all | (weights[at + 1] ?? 0), 0);
        return remember(this.labelledPairs, pair * 2 ** this.names.length + bits, () =>
          this.space.labelled(pair, { names: this.namesOf(bits) }),
        );
      });
    });
  }

  /** The least transducer that gives each pair those of these labels that it has. */
  transducer(asked: readonly string[]): Transducer {
    return remember(this.transducers, asked.join(), () => {
      const wanted = this.bitsOf(asked);
      const needed = this.trackers.flatMap(({ labels, machine }) => (labels & wanted ? machine : []));
      const all = needed.reduce((a, b) => sumOver(this.classes, a, b, (own) => [own, own], this.budget));
      const lists = new Numbering<number>();
      lists.of(0);
      // In an ill-formed string the trackers may disagree, as on a stress outside any foot. No machine reads such a pair.
      const combinations = this.space.system?.combinations(asked, false, true) ?? [];
      const possible = new Set([0, ...combinations.map((names) => this.bitsOf(names) & wanted)]);
      const description: MachineDescription = {
        starts: all.starts,
        arcs: (state, pairClass, emit) =>
          eachArc(all, state, pairClass, (next, bits) => {
            if (possible.has(bits & wanted)) emit(next, lists.of(bits & wanted));
          }),
        finalWeight: (state) => all.finalWeight[state],
      };
      const machine = simplifyMachine(buildMachine(this.classes, description, this.budget), this.budget);
      return { machine, labels: lists.keys.map((bits) => this.namesOf(bits)) };
    });
  }

  private machineOf(tracker: Tracker, readings: readonly PairRole[]): Machine {
    const description: MachineDescription = {
      starts: tracker.starts.map((state) => ({ state, weight: 0 })),
      arcs: (state, pairClass, emit) => {
        for (const [next, labels] of movesOn(tracker, state, readings[pairClass]))
          emit(next, this.bitsOf(labels));
      },
      finalWeight: (state) => (tracker.ends(state, true) ? 0 : NOT_FINAL),
    };
    return buildMachine(this.classes, description, this.budget);
  }

  private bitsOf(labels: readonly string[]): number {
    return this.names.reduce((bits, name, at) => (labels.includes(name) ? bits | (1 << at) : bits), 0);
  }

  private namesOf(bits: number): string[] {
    return this.names.filter((_, at) => bits & (1 << at));
  }

  private roleOf(pair: number): PairRole['role'] {
    const { inventory } = this.space;
    const { output, labels } = this.space.record(pair);
    if (inventory.segments.has(output))
      return labels.names?.includes('Fused')
        ? 'fused'
        : this.prosody.vowels.has(output)
          ? 'vowel'
          : 'consonant';
    if (!this.prosody.marks.includes(output)) return 'other';
    const name = inventory.names[output];
    return name === DOT ? 'dot' : name === FOOT_OPENS ? 'opens' : name === FOOT_CLOSES ? 'closes' : 'stress';
  }

  private usualHeaviness(): { weights: Classes; heaviness: Heaviness } {
    const weights = new Classes(2, (pair) => Number(this.prosody.long.has(this.space.output(pair))));
    return { weights, heaviness: USUAL_HEAVINESS };
  }

  private writtenHeaviness(heavy: Pattern): { weights: Classes; heaviness: Heaviness } {
    const projection = new Projection(this.space, [heavy], { hidden: this.prosody.marks }, this.budget);
    const language = projection.language(heavy);
    const failed = stateCount(language);
    const next = (state: number, { weight }: PairRole): number => {
      const after = weight === UNSEEN || state === failed ? state : follow(language, state, weight);
      return after < 0 ? failed : after;
    };
    return {
      weights: projection.classes,
      heaviness: { next, accepts: (state) => language.final[state] ?? false },
    };
  }
}
