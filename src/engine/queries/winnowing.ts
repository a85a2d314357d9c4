import { statementsOf } from '../../language/outline';
import type { Span } from '../../language/text';
import type { CandidateSet, Picture } from '../../theory/candidates';
import { reachesCap } from '../../theory/criteria';
import type { Elimination, EvalNode } from '../../theory/eval-node';
import type { Harmonic } from '../../theory/weights/harmonic';
import type { Probable } from '../../theory/weights/probable';
import { sum, take } from '../../util/collections';
import { writeDecimal } from '../../util/decimal';
import { unsuitable } from '../failure';
import { orderFor, type Order } from '../order';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const GRAMMARS = {
  ...onlyRanked('Winnowing one set of candidates'),
  harmonic: true,
  probable: true,
} as const;
const NO_WINNOWING =
  'Nothing is winnowed under a theory with probabilities, and the tableau shows them. Only MaxEnt over strings has a picture.';

const EXAMPLES = 5;
const COUNTING_STEPS = 500_000;
const PICTURE_STEPS = 3_000_000;

interface Following {
  input: InputChoice;
  /** Where constraints are unranked, the winner whose order to show. */
  output?: string;
}

export interface Remainder {
  /** The number of distinct outputs, in digits; null if counting them was given up. */
  size: string | 'infinite' | null;
  /** The first few of them. */
  examples: string[];
  more: boolean;
}

export interface WinnowingStep extends Remainder {
  name: string;
  /** Where it is declared; for pooled constraints, the first. */
  span?: Span;
  /** The survivors' violations, of which a capped constraint may allow more. Absent for Gen. */
  violations?: { count: number; orMore: boolean };
  /** Under weights, where one step keeps the best: their harmony, as an exact decimal. */
  harmony?: string;
}

export interface Winnowing extends Pick<Order, 'choice'> {
  heading: string;
  /** Gen, and then each criterion. */
  steps: WinnowingStep[];
  /** Why there is no candidate. */
  reason?: string;
}

function remainder({ budget }: Session, set: CandidateSet): Remainder {
  if (set.isEmpty()) return { size: '0', examples: [], more: false };
  const size = budget.attempt(COUNTING_STEPS, () => set.size());
  const forms = budget.attempt(COUNTING_STEPS, () => take(set.outputs(), EXAMPLES + 1));
  return {
    size: size === undefined ? null : String(size),
    examples: (forms ?? []).slice(0, EXAMPLES).map(({ text }) => text),
    more: !forms || forms.length > EXAMPLES,
  };
}

const remainders = new WeakMap<CandidateSet, Remainder>();

function knownRemainder(session: Session, set: CandidateSet): Remainder {
  const found = remainders.get(set) ?? remainder(session, set);
  if (found.size !== null) remainders.set(set, found);
  return found;
}

function describeStep(session: Session, { criterion, cost, after }: Elimination): WinnowingStep {
  const { name, constraints, comparison } = criterion;
  // A listed tableau's costs are shifted where it has negative marks.
  const count = sum(after.set.rows ? constraints.map((index) => after.sample().counts[index]) : cost);
  return {
    name,
    span: session.analysis.outline.constraints[constraints[0]].span,
    violations: { count, orMore: reachesCap(count, comparison) },
    ...knownRemainder(session, after.set),
  };
}

function weighingStep(session: Session, grammar: Harmonic, winners: EvalNode): WinnowingStep {
  return {
    name: 'Harmony',
    span: statementsOf(session.analysis.outline, 'weights').at(0)?.span,
    harmony: writeDecimal(grammar.harmony(winners.sample().counts)),
    ...knownRemainder(session, winners.set),
  };
}

function genStep(session: Session, gen: EvalNode): WinnowingStep {
  return { name: 'Gen', span: session.analysis.outline.gen?.span, ...knownRemainder(session, gen.set) };
}

/** Under MaxEnt, one step gives every candidate its probability. */
function summing(session: Session, grammar: Probable, input: InputChoice): Winnowing {
  const prediction = session.predict(summed(session, grammar), input);
  const { heading } = prediction.problem;
  const first = genStep(session, session.candidates(session.input(input)));
  if (!prediction.odds) return { heading, steps: [first], reason: prediction.problem.whyNot() };
  const examples = prediction
    .ties(EXAMPLES)
    .flat()
    .slice(0, EXAMPLES)
    .map(({ form }) => form.text);
  const span = statementsOf(session.analysis.outline, 'weights').at(0)?.span;
  const { size } = first;
  return {
    heading,
    steps: [first, { name: 'Probability', span, size, examples, more: size !== `${examples.length}` }],
  };
}

function summed({ analysis }: Session, grammar: Probable): Probable {
  if (grammar.weighting.theory !== 'maxent' || analysis.kind?.listed) throw unsuitable(NO_WINNOWING);
  return grammar;
}

function summingPicture(session: Session, grammar: Probable, choice: InputChoice, step: number): StepPicture {
  const input = session.input(choice);
  const [{ problem }, gen, code] = [input, session.candidates(input), session.probabilities()];
  const draw = (make: () => Picture): Picture | undefined => session.budget.attempt(PICTURE_STEPS, make);
  if (step === 0)
    return { name: `Gen’s candidates for ${problem.heading}`, picture: draw(() => gen.set.picture()) };
  if (step !== 1 || gen.set.isEmpty()) throw unsuitable('There is no such step.');
  const odds = code.stringOdds(session, grammar, problem, gen);
  return {
    name: `Candidates for ${problem.heading}, with the probability of each arc`,
    picture: draw(() => code.chainPicture(odds)),
  };
}

/** What is left of Gen's candidates after each criterion in turn. */
export function winnowing(session: Session, { input, output }: Following): Winnowing {
  const grammar = session.grammar(GRAMMARS);
  if (grammar.kind === 'probable') return summing(session, grammar, input);
  const evaluation = session.evaluate(grammar, input);
  const { gen, problem } = evaluation;
  const { eliminations, choice } = orderFor(evaluation, output);
  return {
    heading: problem.heading,
    steps: [
      genStep(session, gen),
      ...eliminations.map((one) => describeStep(session, one)),
      ...(grammar.kind === 'harmonic'
        ? evaluation.ends.map((end) => weighingStep(session, grammar, end))
        : []),
    ],
    choice,
    reason: gen.set.isEmpty() ? problem.whyNot() : undefined,
  };
}

interface PictureChoice extends Following {
  /** An index into the steps of `winnowing`. */
  step: number;
  /** Whether to show what the step cut. */
  withCut: boolean;
}

export interface StepPicture {
  /** What it shows. */
  name: string;
  /** Absent if it would be too large. */
  picture?: Picture;
}

export function winnowingPicture(
  session: Session,
  { input, output, step, withCut }: PictureChoice,
): StepPicture {
  const grammar = session.grammar(GRAMMARS);
  if (grammar.kind === 'probable') return summingPicture(session, summed(session, grammar), input, step);
  const evaluation = session.evaluate(grammar, input);
  const { gen, problem } = evaluation;
  const draw = (set: CandidateSet, before?: CandidateSet): Picture | undefined =>
    session.budget.attempt(PICTURE_STEPS, () => set.picture(before));
  if (step === 0) return { name: `Gen’s candidates for ${problem.heading}`, picture: draw(gen.set) };
  if (grammar.kind === 'harmonic' && step - 1 in evaluation.ends) {
    const picture = draw(evaluation.ends[0].set, withCut ? gen.set : undefined);
    return { name: `Candidates for ${problem.heading} with the greatest harmony`, picture };
  }
  const { eliminations } = orderFor(evaluation, output);
  if (!(step - 1 in eliminations)) throw unsuitable('The ranking has no such step.');
  const { before, criterion, after } = eliminations[step - 1];
  return {
    name: `Candidates for ${problem.heading} after ${criterion.name}`,
    picture: draw(after.set, withCut ? before.set : undefined),
  };
}
