// The questions that range over all weights under Harmonic Grammar.
import { cite } from '../../language/mistakes/suggest';
import { listSome } from '../../language/text';
import type { Problem } from '../../theory/candidates';
import { notForDerivations } from '../../theory/derivation';
import type { EvalNode } from '../../theory/eval-node';
import { DEFAULT_LIMIT } from '../../theory/evaluation';
import { distinctTexts, showForm } from '../../theory/forms';
import type { Harmonic } from '../../theory/weights/harmonic';
import { Goal, leastWeightsFor, meantOf } from '../../theory/weights/least';
import { Conflict } from '../../theory/weights/linear';
import { weightedTypologyOf, type WeightedTypology } from '../../theory/weights/typology';
import { blaming } from '../../util/budget';
import { toNumber } from '../../util/decimal';
import type { InputChoice } from '../protocol';
import type { Session } from '../session';

const INPUTS_NAMED = 3;
const RIVALS_NAMED = 4;
/** Of a weight that is no finite decimal. */
const PLACES = 9;

interface Chosen {
  /** By default, all the file's. */
  inputs?: InputChoice[];
}

/** An attested output that has a part in a conflict, with the rivals that it cannot beat along with the rest. */
export interface WeightConflict {
  input: string;
  heading: string;
  output: string;
  rivals: string[];
  /** Why Gen cannot make it. */
  reason?: string;
}

export interface LeastWeights {
  consistent: boolean;
  /** For each constraint that has an entry. Empty if there is a conflict. */
  weights: Record<string, number>;
  total: number | null;
  conflict: WeightConflict[];
  /** The conflict in words, or the empty string. */
  explanation: string;
  remarks: string[];
}

function harmonicOf(session: Session, subject: string): Harmonic {
  const elsewhere = `${subject} is for Harmonic Grammar. Use “theory harmonic”.`;
  return session.grammar({
    harmonic: true,
    ranked: elsewhere,
    probable: elsewhere,
    derived: notForDerivations(subject),
  });
}

function chosenInputs(session: Session, inputs?: InputChoice[]): { problem: Problem; gen: EvalNode }[] {
  return (inputs ?? [...session.analysis.inputs.keys()]).map((choice) => {
    const input = session.input(choice);
    return { problem: input.problem, gen: session.candidates(input) };
  });
}

function alwaysRemarks({ analysis }: Session): string[] {
  return analysis.always.length > 0
    ? ['The “always” lines fix rankings, and play no part under Harmonic Grammar.']
    : [];
}

/** Every language that some positive weights give. It uses every constraint, entry or not. */
export function weightedTypology(
  session: Session,
  { inputs, limit = DEFAULT_LIMIT }: Chosen & { limit?: number },
): WeightedTypology & { remarks: string[] } {
  const { criteria } = harmonicOf(session, 'The typology of weights');
  session.report({ message: 'Finding the languages' });
  const search = (): WeightedTypology =>
    weightedTypologyOf(chosenInputs(session, inputs), criteria, limit, session.budget);
  return {
    ...blaming('the typology', search, 'Use fewer inputs or constraints'),
    remarks: alwaysRemarks(session),
  };
}

/** Weights of at least 1, with the least total, under which each attested output wins by 1, or why there are none. */
export function leastWeights(session: Session, { inputs }: Chosen): LeastWeights {
  const grammar = harmonicOf(session, 'Finding the least weights');
  const { budget } = session;
  const criteria = grammar.criteria.filter((_, at) => grammar.entries[at]);
  const goals = chosenInputs(session, inputs).flatMap(({ problem, gen }) => {
    const form = meantOf(problem);
    return form ? new Goal(problem, gen, form, criteria, budget) : [];
  });
  const remarks = [...remarksOn(goals), ...alwaysRemarks(session)];
  const failure = (conflict: WeightConflict[]): LeastWeights => {
    return { consistent: false, weights: {}, total: null, conflict, explanation: inWords(conflict), remarks };
  };
  const unmade = goals.filter(({ ways }) => ways.length === 0);
  if (unmade.length > 0)
    return failure(unmade.map((goal) => ({ ...partOf(goal, []), reason: goal.problem.whyNot(goal.form) })));
  const found = blaming(
    'the least weights',
    () => leastWeightsFor(goals, criteria.length, budget),
    'Use fewer inputs or constraints',
  );
  if (found instanceof Conflict) {
    const rivalsOf = (goal: Goal): string[] => [
      ...new Set(found.demands.flatMap((one) => (one.goal === goal ? [one.rival] : []))),
    ];
    return failure(
      goals.map((goal) => partOf(goal, rivalsOf(goal))).filter(({ rivals }) => rivals.length > 0),
    );
  }
  const weights = Object.fromEntries(
    criteria.map(({ name }, at) => [name, quotient(found.weights[at], found.divisor)]),
  );
  return {
    consistent: true,
    weights,
    total: quotient(found.total, found.divisor),
    conflict: [],
    explanation: '',
    remarks,
  };
}

function quotient(whole: bigint, divisor: bigint): number {
  // A finite decimal has no more places than its divisor has bits.
  const exact = divisor.toString(2).length;
  const places = (whole * 10n ** BigInt(exact)) % divisor === 0n ? exact : PLACES;
  return toNumber({ units: (2n * whole * 10n ** BigInt(places) + divisor) / (2n * divisor), places });
}

function partOf({ problem: { input, heading }, form }: Goal, rivals: string[]): WeightConflict {
  return { input, heading, output: form.text, rivals };
}

function inWords(conflict: readonly WeightConflict[]): string {
  const lines = conflict.map(({ heading, output, rivals, reason }) =>
    reason === undefined
      ? `  for ${heading}, ${showForm(output)} must beat ${listSome(rivals.map(showForm), RIVALS_NAMED)}`
      : `  for ${heading}, ${cite(showForm(output))} is no candidate. ${reason}`,
  );
  const head =
    conflict[0].reason === undefined
      ? 'No weights can do all of this:'
      : 'No weights can give what Gen does not make:';
  return [head, ...lines].join('\n');
}

function remarksOn(goals: readonly Goal[]): string[] {
  if (goals.length === 0)
    return ['No input has an attested output, so any weights will do. Give one as in “input bad -> bat”.'];
  const varying = goals.filter(({ problem }) => distinctTexts(problem.attested).length > 1);
  if (varying.length === 0) return [];
  const inputs = listSome(
    varying.map(({ problem }) => problem.heading),
    INPUTS_NAMED,
  );
  return [
    `Several outputs are attested for ${inputs}. The most frequent was used, or the first of those equally frequent.`,
  ];
}
