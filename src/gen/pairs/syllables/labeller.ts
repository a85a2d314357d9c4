// Syllable labels for strings of pairs. No lattice holds them: a machine that tests some is joined with a transducer
// that works out just those, so that it reads pairs as Gen makes them, as every other machine does.
import { stateCount } from '../../../automata/automaton';
import { Classes } from '../../../automata/classes';
import { follow } from '../../../automata/determinize';
import {
  buildMachine,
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
import { ListNumbering } from '../../../util/numbering';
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
  private readonly readings: PairRole[];
  private readonly trackers: Tracker[];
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
    this.trackers = trackers(heaviness);
    this.readings = range(weights.count).flatMap((weight) => ROLES.map((role) => ({ role, weight })));
    this.classes = new Classes(
      this.readings.length,
      (pair) => weights.of(pair) * ROLES.length + ROLES.indexOf(this.roleOf(pair)),
    );
  }

  /** The pairs of a well-formed word, with all their syllable labels. */
  labelled(pairs: readonly number[]): number[] {
    return remember(this.strings, pairs, () => {
      const labels = this.labelsOf(pairs);
      return pairs.map((pair, at) => this.space.labelled(pair, { names: labels[at] }));
    });
  }

  labelsOf(pairs: readonly number[]): string[][] {
    const readings = pairs.map((pair) => this.readings[this.classes.of(pair)]);
    const found = this.trackers.map((tracker) => this.labelsAlong(tracker, readings));
    return pairs.map((_, at) => found.flatMap((labels) => labels[at] ?? []));
  }

  /** The least transducer that gives each pair those of these labels that it has. */
  transducer(asked: readonly string[]): Transducer {
    return remember(this.transducers, asked.join(), () => {
      const needed = this.trackers.filter(({ labels }) => labels.some((name) => asked.includes(name)));
      const states = new ListNumbering();
      const lists = new Numbering<string>();
      lists.of('');
      // In an ill-formed string the trackers may disagree, as on a stress outside any foot. No machine reads such a pair.
      const combinations = this.space.system?.combinations(asked, false, true) ?? [];
      const possible = new Set([
        '',
        ...combinations.map((all) => asked.filter((name) => all.includes(name)).join()),
      ]);
      const description: MachineDescription = {
        starts: choices(needed.map(({ starts }) => starts)).map((tuple) => ({
          state: states.of(tuple),
          weight: 0,
        })),
        arcs: (state, pairClass, emit) => {
          const moves = states.at(state).map((own, at) => movesOn(needed[at], own, this.readings[pairClass]));
          for (const move of choices(moves)) {
            const names = asked.filter((name) => move.some(([, labels]) => labels.includes(name)));
            if (possible.has(names.join()))
              emit(states.of(move.map(([next]) => next)), lists.of(names.join()));
          }
        },
        finalWeight: (state) =>
          states.at(state).every((own, at) => needed[at].ends(own, true)) ? 0 : NOT_FINAL,
      };
      const machine = simplifyMachine(buildMachine(this.classes, description, this.budget), this.budget);
      return { machine, labels: lists.keys.map((key) => (key === '' ? [] : key.split(','))) };
    });
  }

  private labelsAlong(tracker: Tracker, readings: readonly PairRole[]): string[][] {
    type Path = { state: number; labels: string[]; before?: Path };
    let paths = tracker.starts.map((state): Path => ({ state, labels: [] }));
    for (const pair of readings) {
      this.budget.spend();
      const onward = new Map<number, Path>();
      for (const before of paths) {
        for (const [state, labels] of movesOn(tracker, before.state, pair))
          onward.set(state, { state, labels, before });
      }
      paths = [...onward.values()];
    }
    const found: string[][] = [];
    for (let path = paths.find(({ state }) => tracker.ends(state, true)); path?.before; path = path.before)
      found.push(path.labels);
    return found.reverse();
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

/** Every way of taking one item from each list. */
function choices<T>(lists: readonly T[][]): T[][] {
  return lists.reduce<T[][]>(
    (sofar, list) => sofar.flatMap((chosen) => list.map((item) => [...chosen, item])),
    [[]],
  );
}
