// From a machine that tests syllable labels to one that works them out as it reads.
import { Classes } from '../../../automata/classes';
import {
  buildMachine,
  eachArc,
  NOT_FINAL,
  type Machine,
  type MachineDescription,
} from '../../../automata/machine';
import { isSyllableLabel, type PairKind } from '../../../language/labels';
import { testsOf } from '../../../language/pair-tests';
import { labelsIn, type Pattern } from '../../../language/pattern';
import type { Budget } from '../../../util/budget';
import { filled, lazily, range, remember } from '../../../util/collections';
import { ListNumbering } from '../../../util/numbering';
import type { Track } from '../pair';
import type { PairSpace } from '../pair-space';
import { labellerOf } from './labeller';

/** For a machine that reads only a part of the word, or reads its pairs in another form. */
export interface View {
  tracks: readonly Track[];
  /** What it reads in place of a pair that has its labels. */
  seen(pair: number): number;
}

export type Joining = (machine: Machine) => Machine;

/** Undefined if the patterns, which are all that the machines are made from, test no syllable label. */
export function joiningFor(
  space: PairSpace,
  patterns: readonly Pattern[],
  budget: Budget,
  view?: View,
): Joining | undefined {
  const asked = labelsIn(patterns).filter(isSyllableLabel).sort();
  if (asked.length === 0 || !space.prosody) return undefined;
  const parts = lazily(() => {
    const labeller = labellerOf(space, budget);
    if (!labeller) throw new Error('Syllable labels need syllables.');
    return {
      ...labeller.transducer(asked),
      ...kindsOf(space, [...patterns, ...labeller.patterns], budget, view),
    };
  });
  return (inner) => {
    const { machine: outer, labels, examples, exampleOf } = parts();
    const rows = new ListNumbering();
    /** The transducer's class of a pair, and the machine's under each list of labels that the transducer gives it. */
    const rowOf = (pair: number): number[] => {
      const own = outer.classes.of(pair);
      const row = [own, ...filled(labels.length, 0)];
      for (const state of outer.finalWeight.keys()) {
        eachArc(outer, state, own, (_, list) => {
          const labelled = (): number => space.labelled(pair, { names: labels[list] });
          row[1 + list] ||= 1 + inner.classes.of(view ? view.seen(labelled()) : labelled());
        });
      }
      budget.spend(outer.finalWeight.length + labels.length);
      return row;
    };
    const classOf = new Map(examples.map((pair) => [pair, rows.of(rowOf(pair))]));
    const classes = new Classes(rows.size, (pair) => classOf.get(exampleOf(pair)) ?? 0);
    return buildMachine(
      classes,
      joined(
        outer,
        inner,
        range(rows.size).map((row) => rows.at(row)),
      ),
      budget,
    );
  };
}

function joined(outer: Machine, inner: Machine, rows: readonly number[][]): MachineDescription {
  const width = outer.finalWeight.length;
  return {
    starts: outer.starts.flatMap((p) =>
      inner.starts.map((q) => ({ state: q.state * width + p.state, weight: q.weight })),
    ),
    arcs(state, pairClass, emit) {
      const row = rows[pairClass];
      eachArc(outer, state % width, row[0], (p, list) =>
        eachArc(inner, Math.floor(state / width), row[1 + list] - 1, (q, weight) =>
          emit(q * width + p, weight),
        ),
      );
    },
    finalWeight: (state) =>
      outer.finalWeight[state % width] === NOT_FINAL
        ? NOT_FINAL
        : inner.finalWeight[Math.floor(state / width)],
  };
}

/** A pair with no syllable labels for each kind that the patterns tell apart. The first is `0:0`. */
function kindsOf(
  space: PairSpace,
  patterns: readonly Pattern[],
  budget: Budget,
  view?: View,
): { examples: number[]; exampleOf(pair: number): number } {
  const kinds = space.kindsFor(testsOf(patterns), budget);
  const keyOf = (kind: PairKind, track?: Track): number | string =>
    view ? `${kinds.keyOf(kind)} ${track}` : kinds.keyOf(kind);
  const examples = new Map<number | string, number>();
  for (const found of kinds.examples()) {
    const kind = { ...found, names: found.names.filter((name) => !isSyllableLabel(name)) };
    for (const track of view?.tracks ?? [undefined])
      remember(examples, keyOf(kind, track), () => space.labelled(space.pairOf(kind), { track }));
  }
  return {
    examples: [0, ...examples.values()],
    exampleOf: (pair) => examples.get(keyOf(space.kindOf(pair), space.labels(pair).track)) ?? 0,
  };
}
