// From an automaton to its picture: parallel arcs become one, and in a long automaton so do short unbranching runs.
import type { Automaton } from '../../automata/automaton';
import { LimitError, type Budget } from '../../util/budget';
import { range, remember } from '../../util/collections';
import { VECTORS } from '../../automata/shortest-distance';
import { pieceKey, type AutomatonPicture, type PictureArc, type PictureState } from './automaton-picture';
import type { Labeller } from './pair-labels';
import type { PairSpace } from './pair-space';

export const MAX_PICTURED_STATES = 3000;
const MAX_PICTURED_ARCS = 500_000;
const UNCOLLAPSED_STATES = 11;
const LONGEST_RUN = 4;

export interface Subject {
  automaton: Automaton;
  state(state: number): PictureState;
  arc(arc: number, from: number): Pick<PictureArc, 'cost' | 'standing' | 'probability'> & { pair: number };
}

export function pictureOf(
  subject: Subject,
  space: Pick<PairSpace, 'piece'>,
  label: Labeller,
  budget: Budget,
): AutomatonPicture {
  const count = subject.automaton.final.length;
  if (count > MAX_PICTURED_STATES) throw tooLarge(MAX_PICTURED_STATES, 'states', 'Try a shorter input.');
  if (subject.automaton.label.length > MAX_PICTURED_ARCS)
    throw tooLarge(MAX_PICTURED_ARCS, 'arcs', 'Try a shorter input, or let Gen change fewer segments.');
  const keys = new Map<number, string>();
  const keyOf = (pair: number): string => remember(keys, pair, () => pieceKey(space.piece(pair)));
  const states = range(count).map(subject.state);
  const arcs = range(count).flatMap((from) => {
    const bundles = bundlesFrom(subject, from);
    const labels = label(bundles.map(({ pairs }) => pairs));
    return bundles.map(({ pairs, ...arc }, index): PictureArc => {
      budget.spend(pairs.length);
      return { ...arc, from, label: labels[index].join(', '), reads: [pairs.map(keyOf)] };
    });
  });
  const runs = count > UNCOLLAPSED_STATES ? collapse(states, arcs) : { left: range(count), arcs };
  const isCut = (state: number): number => Number(states[state].standing === 'cut');
  const order = runs.left.toSorted((a, b) => isCut(a) - isCut(b));
  const numbers: number[] = [];
  order.forEach((state, index) => (numbers[state] = index));
  return {
    kind: 'automaton',
    states: order.map((state) => states[state]),
    arcs: runs.arcs
      .map((arc) => ({ ...arc, from: numbers[arc.from], to: numbers[arc.to] }))
      .sort((a, b) => a.from - b.from),
  };
}

function tooLarge(limit: number, things: string, advice: string): LimitError {
  return new LimitError(`${limit.toLocaleString('en')} ${things} in a picture`, advice);
}

type Bundle = Pick<PictureArc, 'to' | 'cost' | 'standing' | 'probability'> & { pairs: number[] };

function bundlesFrom(subject: Subject, from: number): Bundle[] {
  const { first, target } = subject.automaton;
  const bundles = new Map<string, Bundle>();
  for (let arc = first[from]; arc < first[from + 1]; arc++) {
    const { pair, cost, standing, probability } = subject.arc(arc, from);
    const make = (): Bundle => ({ to: target[arc], cost, standing, pairs: [] });
    const bundle = remember(bundles, `${target[arc]} ${standing} ${cost.join()}`, make);
    bundle.pairs.push(pair);
    if (probability !== undefined) bundle.probability = (bundle.probability ?? 0) + probability;
  }
  return [...bundles.values()];
}

/** Leaves out states that only pass one pair on to another. */
function collapse(
  states: readonly PictureState[],
  arcs: readonly PictureArc[],
): { left: number[]; arcs: PictureArc[] } {
  const into = states.map((): PictureArc[] => []);
  const outOf = states.map((): PictureArc[] => []);
  for (const arc of arcs) {
    into[arc.to].push(arc);
    outOf[arc.from].push(arc);
  }
  const isSingle = ({ reads }: PictureArc): boolean => reads.every((pairs) => pairs.length === 1);
  const gone = new Set<number>();
  states.forEach(({ start, end }, state) => {
    if (start || end || into[state].length !== 1 || outOf[state].length !== 1) return;
    const [[before], [after]] = [into[state], outOf[state]];
    const reads = [...before.reads, ...after.reads];
    if (
      before.standing !== after.standing ||
      !isSingle(before) ||
      !isSingle(after) ||
      reads.length > LONGEST_RUN
    )
      return;
    const joined = {
      ...before,
      to: after.to,
      reads,
      label: `${before.label} ${after.label}`,
      cost: VECTORS.plus(before.cost, after.cost),
    };
    outOf[before.from][outOf[before.from].indexOf(before)] = joined;
    into[after.to][into[after.to].indexOf(after)] = joined;
    gone.add(state);
  });
  const left = range(states.length).filter((state) => !gone.has(state));
  return { left, arcs: left.flatMap((state) => outOf[state]) };
}
