// The filters that `shape`, `syllables` and `feet` put on a whole candidate.
import type { Automaton } from '../../automata/automaton';
import { simplifyMachine, type Machine } from '../../automata/machine';
import * as regular from '../../automata/regular';
import type { Shape } from '../../language/gen-lines';
import type { Inventory } from '../../language/inventory';
import { anyNumberOf, atomOf, either, EMPTY, sequence, type Pattern } from '../../language/pattern';
import { DOT, FOOT_CLOSES, FOOT_OPENS, MAIN_STRESS, SECONDARY_STRESS } from '../../language/prosodic-marks';
import type { Prosody } from '../../language/prosody';
import type { Budget } from '../../util/budget';
import type { PairSpace } from './pair-space';
import { Projection } from './projection';
import { joiningFor } from './syllables/joining';
import { filterMachine, languageFilter } from './whole-machines';

export interface ShapeFilter {
  machine: Machine;
  /** The line that it comes from. */
  text: string;
  /** Whether its pattern can match this pair. */
  names(pair: number): boolean;
}

export function shapeFilter(space: PairSpace, { pattern, on, text }: Shape, budget: Budget): ShapeFilter {
  const projection = new Projection(space, [pattern], { on }, budget);
  const machine = filterMachine(projection, pattern, budget);
  const join = joiningFor(space, on ? [pattern, on] : [pattern], budget);
  return {
    machine: join ? simplifyMachine(join(machine), budget) : machine,
    text,
    names: (pair) => projection.names(pair),
  };
}

export function structureFilters(space: PairSpace, budget: Budget): ShapeFilter[] {
  const { prosody } = space;
  if (!prosody) return [];
  const feet =
    prosody.feet &&
    shapeFilter(
      space,
      { pattern: footedWord(space.inventory, prosody.feet), text: prosody.texts.feet },
      budget,
    );
  return [syllableFilter(space, prosody, budget), ...(feet ? [feet] : [])];
}

function markNamed(inventory: Inventory, name: string): Pattern {
  return atomOf([inventory.numberOf(name) ?? -1]);
}

/** Each syllable holds a segment, and matches the pattern with values of its own for any variables. */
function syllableFilter(space: PairSpace, { syllable, marks, texts }: Prosody, budget: Budget): ShapeFilter {
  const { inventory } = space;
  const [dot, segment] = [markNamed(inventory, DOT), atomOf(inventory.segments)];
  const hidden = marks.filter((mark) => inventory.names[mark] !== DOT);
  const projection = new Projection(space, [syllable, dot, segment], { hidden }, budget);
  const anything = regular.anyString(projection.seenClasses);
  const holding = (atom: Pattern): Automaton =>
    regular.concatenate([anything, projection.language(atom), anything], budget);
  const one = regular.difference(
    regular.intersection(projection.language(syllable), holding(segment), budget),
    holding(dot),
    budget,
  );
  const further = regular.repeat(
    regular.concatenate([projection.language(dot), one], budget),
    0,
    Infinity,
    budget,
  );
  const word = regular.repeat(regular.concatenate([one, further], budget), 0, 1, budget);
  return {
    machine: languageFilter(projection, word, budget),
    text: texts.syllables,
    names: (pair) => projection.names(pair),
  };
}

function footedWord(inventory: Inventory, kind: Prosody['feet']): Pattern {
  const [dot, opens, closes, main, secondary] = [
    DOT,
    FOOT_OPENS,
    FOOT_CLOSES,
    MAIN_STRESS,
    SECONDARY_STRESS,
  ].map((name) => markNamed(inventory, name));
  const segment = atomOf(inventory.segments);
  const syllable = sequence(segment, anyNumberOf(segment));
  const foot = (stress: Pattern): Pattern =>
    sequence(
      opens,
      either(
        sequence(stress, syllable),
        sequence(stress, syllable, dot, syllable),
        sequence(syllable, dot, stress, syllable),
      ),
      closes,
    );
  const unit = either(syllable, foot(kind === 'plain' ? main : secondary));
  const [before, after] = [sequence(unit, dot), sequence(dot, unit)].map(anyNumberOf);
  if (kind === 'headed') return sequence(before, foot(main), after);
  // It names the secondary stress, which it would otherwise pass over.
  return { kind: 'minus', parts: [either(EMPTY, sequence(unit, after)), secondary] };
}
