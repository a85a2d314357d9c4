// A station is a form that is evaluated, with its candidates and the way on from each of its winners.
import { isOnePath, shortestString } from '../../automata/automaton';
import { filter, type Lattice } from '../../automata/lattice';
import { canonical } from '../../automata/minimize';
import { isInfinite } from '../../automata/strings';
import { joinSymbols } from '../../language/forms';
import { cite } from '../../language/mistakes/suggest';
import { rolesOf, type InputPart } from '../../language/parts';
import { DOT } from '../../language/prosodic-marks';
import type { Form } from '../../theory/candidates';
import { EvalNode } from '../../theory/eval-node';
import { formKey, showForm } from '../../theory/forms';
import { blaming, LimitError } from '../../util/budget';
import { lazily, remember } from '../../util/collections';
import type { Assessors } from '../pairs/assessors';
import { inputLattice, lineOf } from '../pairs/input-lattice';
import { LatticeSet } from '../pairs/lattice-set';
import type { PairGen } from '../pairs/pair-gen';
import { whyNot, whyUnshaped } from '../pairs/reasons';
import { keepingFeet } from './feet';
import { Interims, stringsOf, type Interim } from './forms';
import { isChange, type OneChange } from './one-change';

export interface Machinery {
  assessors: Assessors;
  pairGen: () => PairGen;
  /** Set under `serial`. */
  oneChange?: () => OneChange;
  /** The labels that the analysis tests, and those that a form keeps. */
  asked: ReadonlySet<string>;
}

export interface Station {
  text: string;
  /** Absent if it stands for several forms. */
  form?: Interim;
  candidates(): EvalNode;
  whyEmpty(): string;
}

export interface Onward {
  /** The winners at which the derivation converges. */
  outputs: { form: Form; node: EvalNode }[];
  /** The others, each with the pairs that it changes. */
  moves: { to: Station; change: string }[];
}

/** Those of one level of one derivation. */
export class Stations {
  private readonly known = new Map<string, Station>();
  private readonly interims: Interims;

  constructor(private readonly machinery: Machinery) {
    const { assessors, asked } = machinery;
    this.interims = new Interims(assessors.space, asked, assessors.budget);
  }

  /** @param written what to call it if it stands for several forms */
  first(parts: readonly InputPart[], written: string): Station {
    const { assessors, asked, oneChange } = this.machinery;
    const roles = rolesOf(parts);
    const placed = parts.map((part, place) => ({
      ...part,
      role: roles[place],
      shown: { place, role: roles[place] },
    }));
    const input = inputLattice(assessors.space, placed, asked, assessors.budget);
    if (!isOnePath(input)) return remember(this.known, written, () => this.station(written, input));
    const form = this.interims.inputOf(shortestString(input) ?? []);
    if (oneChange) return this.at(form);
    const marked = parts.flatMap(({ allomorphs }) => allomorphs[0]).filter((name) => name !== DOT);
    const text = assessors.space.prosody?.feet ? joinSymbols(marked) : form.text;
    return remember(this.known, `${text} ${form.key}`, () => this.station(text, input, form));
  }

  /** @param winners some of the station's candidates, under `serial` */
  onward(station: Station, winners: EvalNode): Onward {
    return winners.keep('onward', () => {
      const { space, budget } = this.machinery.assessors;
      const { lattice } = winners.set as LatticeSet;
      if (isInfinite(lattice))
        throw new LimitError(
          'finitely many winners in a step',
          `Infinitely many tie for /${station.text}/. Rank a constraint against what “step” inserts.`,
        );
      const outputs = new Map<string, Form>();
      const moves = new Map<Station, string>();
      for (const pairs of stringsOf(canonical(lattice, budget), budget)) {
        const next = this.interims.outputOf(pairs);
        if (next.spelling === (station.form ?? this.interims.inputOf(pairs)).spelling) {
          const form = space.formOf(pairs.map((pair) => space.written(pair)));
          outputs.set(formKey(form), form);
        } else {
          const changed = pairs.filter((pair) => isChange(space, pair)).map((pair) => space.spell(pair));
          moves.set(this.at(next), changed.join(' ') || `${showForm(station.text)} → ${showForm(next.text)}`);
        }
      }
      return {
        outputs: [...outputs.values()].map((form) => ({ form, node: winners.withOutput(form) })),
        moves: [...moves].map(([to, change]) => ({ to, change })),
      };
    });
  }

  private at(form: Interim): Station {
    return remember(this.known, form.key, () => this.station(form.text, lineOf(form.kept), form));
  }

  private station(text: string, input: Lattice, form?: Interim): Station {
    const { assessors, pairGen, oneChange } = this.machinery;
    const { space, budget } = assessors;
    const make = (): LatticeSet => {
      const lattice = oneChange
        ? keepingFeet(space, pairGen().shaped(oneChange().lattice(input)), form?.feet ?? 0, budget)
        : pairGen().lattice(input);
      assessors.checkWeighableBy((machine) => shortestString(filter(lattice, machine, budget)));
      return new LatticeSet(lattice, assessors);
    };
    const whyEmpty = (): string => {
      if (!oneChange) return whyNot(pairGen(), input, undefined, budget);
      const shape = pairGen().firstUnmetShape(oneChange().lattice(input));
      return `${whyUnshaped(shape && cite(shape.text), undefined)} A step makes only one change.`;
    };
    return { text, form, candidates: lazily(() => new EvalNode(blaming('Gen', make))), whyEmpty };
  }
}
