// The shortest inputs for which two rankings give different sets of outputs.
//
// The suspects are a regular set that holds every such input: those whose winning strings of pairs differ, less those
// whose outputs can be matched up; or, if a ranking does not compile, all inputs. Each suspect, shortest first, is
// settled by Eval. So every difference that is reported is real, and none that is shorter is missed.
import { EPSILON, trim, type Automaton } from '../../../automata/automaton';
import { canonical } from '../../../automata/minimize';
import { difference, intersection, union } from '../../../automata/regular';
import { compareText } from '../../../language/text';
import type { Form } from '../../../theory/candidates';
import { EvalNode } from '../../../theory/eval-node';
import { survivors } from '../../../theory/optima';
import type { Inquiry } from '../../../theory/parsing';
import { allowance } from '../../../util/budget';
import { take } from '../../../util/collections';
import { inputSide, withInputs } from '../../pairs/inputs';
import { LatticeSet } from '../../pairs/lattice-set';
import { listForms, outputSide } from '../../pairs/outputs';
import type { StringGen } from '../string-gen';
import { PairClasses } from './classes';
import { unmatched } from './matching';

/** By how many symbols one output may trail the other while they are matched up; each is tried in turn. */
const LAGS = [1, 2, 4];
const MATCHING_STEPS = 400_000;
const SEARCH_STEPS = 2_000_000;
const OUTPUTS_SHOWN = 3;

export interface Outputs {
  forms: string[];
  more: boolean;
}

export interface Difference {
  input: string;
  /** For each ranking, the outputs that it alone gives. */
  only: [Outputs, Outputs];
  shared: Outputs;
}

export interface Contrast {
  differences: Difference[];
  /** Whether the list is whole, is cut off at the limit, or ends where the search gave up. */
  rest: 'none' | 'more' | 'undecided';
  /** If undecided, the list is whole for inputs of fewer symbols than this. */
  settledBelow: number;
  /** Whether inputs were left out for holding a symbol that is treated just like another. */
  thinned?: boolean;
}

type TwoRankings = readonly [Inquiry, Inquiry];

/** With `varied`, a list that would be cut off is redrawn with one symbol of each kind, so that its rows are unalike. */
export function compareRankings(
  gen: StringGen,
  rankings: TwoRankings,
  limit: number,
  varied: boolean,
): Contrast {
  const [a, b] = rankings.map(({ grammar }) => grammar.key);
  if (a === b) return { differences: [], rest: 'none', settledBelow: 0 };
  const suspects = suspectsOf(gen, rankings);
  const full = search(gen, rankings, suspects, limit);
  if (!varied || full.rest !== 'more' || gen.parser.lexicon(rankings[0])) return full;
  const typical = typicalSymbols(gen, rankings);
  const allowed = suspects.label.map((symbol) => symbol === EPSILON || typical.has(symbol));
  const { differences } = search(gen, rankings, trim(suspects, allowed).automaton, limit);
  const inputs = differences.map(({ input }) => input);
  const startsAlike = inputs[0] === full.differences[0].input;
  const leavesOut = full.differences.some(({ input }) => !inputs.includes(input));
  return startsAlike && leavesOut ? { ...full, differences, thinned: true } : full;
}

/** Of the input symbols that Gen and both rankings treat alike, the first in alphabetical order. */
function typicalSymbols(
  { allCandidates, assessors, model: { space } }: StringGen,
  rankings: TwoRankings,
): Set<number> {
  const { symbols, names } = space.inventory;
  const machines = rankings.flatMap(({ grammar }) =>
    grammar.strata.flat().map((one) => assessors.machine(one)),
  );
  const inOrder = symbols.toSorted((a, b) => compareText(names[a], names[b]));
  const { example } = new PairClasses(allCandidates(), space, machines, inOrder, assessors.budget);
  return new Set(example.map((pair) => space.read(pair)));
}

function search(gen: StringGen, rankings: TwoRankings, suspects: Automaton, limit: number): Contrast {
  const [{ budget, report }] = rankings;
  const differences: Difference[] = [];
  let settledBelow = 0;
  const rest = budget.attempt(allowance(budget, SEARCH_STEPS), () => {
    for (const input of listForms(gen.model.space, suspects, budget)) {
      if (input.symbols.length > settledBelow) report(`Trying inputs of ${input.symbols.length} symbols`);
      settledBelow = input.symbols.length;
      const found = differenceAt(gen, input, rankings);
      if (found && differences.length === limit) return 'more';
      if (found) differences.push(found);
    }
    return 'none';
  });
  return { differences, rest: rest ?? 'undecided', settledBelow };
}

function suspectsOf({ parser: whole, model: { space } }: StringGen, rankings: TwoRankings): Automaton {
  const [inquiry] = rankings;
  const { budget } = inquiry;
  const possible = (pairs: Automaton): Automaton =>
    withInputs(space, pairs, whole.possibleInputs(inquiry), budget);
  const a = whole.compiledIfEasy(rankings[0]);
  const b = a && whole.compiledIfEasy(rankings[1]);
  if (!a || !b) return inputSide(space, possible(whole.candidates(inquiry)));
  const lacking = (own: Automaton, other: Automaton): Automaton => {
    let left = canonical(possible(difference(own, other, budget)), budget);
    for (const lag of LAGS) {
      const fewer = budget.attempt(MATCHING_STEPS, () =>
        canonical(unmatched(space, left, other, lag, budget), budget),
      );
      if (!fewer) break;
      left = fewer;
    }
    return left;
  };
  return inputSide(space, trim(union([lacking(a, b), lacking(b, a)], budget)).automaton);
}

function differenceAt(gen: StringGen, input: Form, rankings: TwoRankings): Difference | undefined {
  const { space } = gen.model;
  const [{ budget }] = rankings;
  const start = EvalNode.first(gen.problemOf(input));
  const [a, b] = rankings.map(({ grammar }) => {
    const lattices = survivors(start, grammar.strata, budget).flatMap(({ set }) =>
      set instanceof LatticeSet ? [set.lattice] : [],
    );
    return union(
      lattices.map((lattice) => canonical(outputSide(space, lattice), budget)),
      budget,
    );
  });
  const listed = (outputs: Automaton): Outputs => {
    const forms = take(listForms(space, trim(outputs).automaton, budget), OUTPUTS_SHOWN + 1);
    return {
      forms: forms.slice(0, OUTPUTS_SHOWN).map(({ text }) => text),
      more: forms.length > OUTPUTS_SHOWN,
    };
  };
  const only: Difference['only'] = [listed(difference(a, b, budget)), listed(difference(b, a, budget))];
  if (only.every(({ forms }) => forms.length === 0)) return undefined;
  return { input: input.text, only, shared: listed(intersection(a, b, budget)) };
}
