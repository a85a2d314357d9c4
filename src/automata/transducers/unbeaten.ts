// The paths of a weighted transducer that no rival beats: Directional Best Paths (Eisner 2000, section 3.4.3), with
// his sets R and S widened to a gap for each rival's state, so that the same construction also compares totals.
//
// A state follows one path, and holds the states that other paths reach on the same input, each with its cost less
// this path's. A gap is never understated, so a path is cut only if a rival truly beats it; none that is beaten
// survives if the rules forget nothing that matters. There may be exponentially many states, and only those that are
// reached are made.
import { EPSILON, explore, stateCount, trim, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { ascending, filled, sortShort } from '../../util/collections';
import { ListNumbering } from '../../util/numbering';
import type { Moves, ParallelArcs } from './moves';
import type { Square } from './square';

/** The gap of a rival that is no longer followed. */
export const FORGOTTEN = 0x1fffffff;

/** How gaps are kept finite. A negative gap is a rival in the lead. */
export interface Rules {
  /** What a gap becomes just before, and just after, an input symbol is read. */
  beforeReading?(gap: number): number;
  afterReading?(gap: number): number;
  /** What is kept of a gap after each step, given the rival's prospect in the square. */
  keep(gap: number, prospect: number): number;
}

/** The path's own state, and then the state and the gap of each rival, in order of state. */
type Standing = number[];

export function unbeaten(moves: Moves, square: Square, rules: Rules, budget: Budget): Automaton {
  const successors = new Successors(moves, square, rules, budget);
  const standings = new ListNumbering();
  const { automaton } = explore<number>(
    {
      starts: successors.initial().map((standing) => standings.of(standing)),
      key: (number) => number,
      isFinal: (number) => wins(standings.at(number), moves.automaton),
      arcs(number, emit) {
        const standing = standings.at(number);
        const rivalsHeld = (standings.totalLength - standings.size) / 2;
        budget.checkSize(0, rivalsHeld);
        for (const step of moves.arcs[standing[0]]) {
          const next = successors.after(standing, step);
          if (!next) continue;
          const target = standings.of(next);
          for (const label of step.labels) emit(label, target);
        }
      },
    },
    budget,
  );
  return trim(automaton).automaton;
}

/** Whether the path can end here, and no rival that leads it can. */
function wins(standing: Standing, { final }: Automaton): boolean {
  if (!final[standing[0]]) return false;
  for (let at = 1; at < standing.length; at += 2)
    if (final[standing[at]] && standing[at + 1] < 0) return false;
  return true;
}

/** Works out one standing from another. */
class Successors {
  /** For the standing being made, the least gap so far at each state, and the states that have one. */
  private readonly gaps: number[];
  private reached: number[] = [];

  constructor(
    private readonly moves: Moves,
    private readonly square: Square,
    private readonly rules: Rules,
    private readonly budget: Budget,
  ) {
    this.gaps = filled(stateCount(moves.automaton), FORGOTTEN);
  }

  initial(): Standing[] {
    for (const { target, inserting } of this.moves.initial) this.offer(target, inserting);
    const standing = this.collect(0);
    return standing ? [standing] : [];
  }

  /** Undefined if the path is sure to lose. */
  after(standing: Standing, { input, weight: paid, target }: ParallelArcs): Standing | undefined {
    const { beforeReading } = this.rules;
    if (input === EPSILON) {
      for (let at = 1; at < standing.length; at += 2) this.offer(standing[at], standing[at + 1] - paid);
    } else {
      this.read(standing[0], 0, input, paid);
      for (let at = 1; at < standing.length; at += 2) {
        const gap = beforeReading ? beforeReading(standing[at + 1]) : standing[at + 1];
        if (gap !== FORGOTTEN) this.read(standing[at], gap, input, paid);
      }
    }
    return this.collect(target);
  }

  private read(rival: number, gap: number, input: number, paid: number): void {
    const { afterReading } = this.rules;
    const moves = this.moves.on(rival, input);
    this.budget.spend(moves.length);
    for (const { target, reading, inserting } of moves) {
      const read = afterReading ? afterReading(gap + reading - paid) : gap + reading - paid;
      if (read !== FORGOTTEN) this.offer(target, read + inserting);
    }
  }

  private offer(rival: number, gap: number): void {
    if (this.gaps[rival] === FORGOTTEN) this.reached.push(rival);
    if (gap < this.gaps[rival]) this.gaps[rival] = gap;
  }

  /** A rival that leads in the path's own state can copy all that it does next, and so wins. */
  private collect(own: number): Standing | undefined {
    const { gaps, square, rules, reached } = this;
    const isBeaten = gaps[own] < 0;
    const standing = [own];
    this.budget.spend(1 + reached.length);
    for (const rival of isBeaten ? [] : sortShort(reached, ascending)) {
      const gap = rules.keep(gaps[rival], square.prospect(own, rival));
      if (gap !== FORGOTTEN) standing.push(rival, gap);
    }
    for (const rival of reached) gaps[rival] = FORGOTTEN;
    this.reached = [];
    return isBeaten ? undefined : standing;
  }
}
