// One question about one text: all that a query has to work with.
import type { Ranking } from '../language/analysis';
import { Document, Unreadable, type Word } from '../language/document';
import { readLoneInput, type InputStatement } from '../language/inputs';
import { spoiltByLetters } from '../language/mistakes/symbols';
import { readRanking } from '../language/ranking';
import type { Theory } from '../language/theories';
import type { EvalNode } from '../theory/eval-node';
import type { Evaluation } from '../theory/evaluation';
import type { Grammar, Ranked } from '../theory/grammar';
import type { Gen } from '../theory/kind';
import type { Harmonic, HarmonicEvaluation } from '../theory/weights/harmonic';
import type { Prediction } from '../theory/weights/prediction';
import type { Probable } from '../theory/weights/probable';
import type { Budget } from '../util/budget';
import { lazily } from '../util/collections';
import { readAnalysis, readProblem, type Analysis, type Input, type Parts } from './analysis';
import { requireSound, unsuitable } from './failure';
import type { InputChoice, Progress, Source } from './protocol';
import type { Workspace } from './workspace';

/** For each kind of grammar, `true` if a query answers it, or else the sentence that refuses it. */
type Cases = Record<Grammar['kind'], true | string>;
type Answered<C extends Cases> = {
  [K in Grammar['kind']]: C[K] extends string ? never : Extract<Grammar, { kind: K }>;
}[Grammar['kind']];

export function admit<C extends Cases>(grammar: Grammar, cases: C): Answered<C> {
  const answer: true | string = cases[grammar.kind];
  if (answer !== true) throw unsuitable(answer);
  return grammar as Answered<C>;
}

export class Session {
  readonly budget: Budget;
  private readonly inForce = lazily((): Grammar => {
    const { rank } = this.source;
    const { grammar } = this.analysis;
    this.gen();
    if (grammar.kind !== 'ranked' && grammar.kind !== 'derived') return grammar;
    if (rank !== undefined && grammar.kind === 'derived' && grammar.hasLevels)
      throw unsuitable('--rank does not apply to levels, since each has a ranking of its own.');
    return rank === undefined ? grammar : grammar.reranked(this.readRanking(rank, '--rank'));
  });

  constructor(
    private readonly workspace: Workspace,
    readonly source: Source,
    readonly analysis: Analysis,
    readonly report: (progress: Progress) => void,
  ) {
    this.budget = workspace.budget;
  }

  /** The grammar in force. Like all that follows, it refuses a text with errors. */
  grammar<C extends Cases>(cases: C): Answered<C> {
    return admit(this.inForce(), cases);
  }

  gen(): Gen {
    const { gen, outline, asides } = this.analysis;
    [outline.document, ...asides].forEach(requireSound);
    if (!gen) throw unsuitable('This text has no kind of Gen that Winnow knows.');
    return gen;
  }

  /** The same question, with the standard constraints that one more ranking names. */
  including(ranking: string): Session {
    const { text, rank, theory, weights } = this.source;
    const analysis = this.workspace.read(text, { rank, theory, weights, otherRank: ranking });
    return new Session(this.workspace, this.source, analysis, this.report);
  }

  /** The same question under another theory. Only one of the two sessions may be used from then on. */
  under(theory: Theory): Session {
    const { text, rank, weights } = this.source;
    if ((this.analysis.weighting?.theory ?? 'ot') === theory) return this;
    const analysis = this.workspace.read(text, { rank, theory, weights });
    return new Session(this.workspace, { ...this.source, theory }, analysis, this.report);
  }

  /** Reads a ranking that is given beside the text. */
  readRanking(text: string, origin: string): Ranking {
    const document = new Document(text, origin);
    const ranking = readRanking(document, document.whole, this.analysis.constraints);
    requireSound(document);
    return ranking;
  }

  input(choice: InputChoice): Input {
    this.gen();
    const { inputs } = this.analysis;
    if (typeof choice === 'number') {
      if (!(choice in inputs)) throw unsuitable('There is no such input. Add a line such as: input pata');
      return inputs[choice];
    }
    const document = new Document(choice, '--input');
    const input = document.recover(() => {
      const statement = readLoneInput(document);
      // A listed tableau or a score written out is known by the name that the file gives it.
      const named = inputs.find(
        (one) =>
          one.statement.lines.length > 0 &&
          [one.problem.input, one.statement.form.text].includes(statement.form.text),
      );
      return named ?? this.inputBeside(statement);
    });
    requireSound(document);
    if (!input) throw unsuitable('This input could not be read.');
    return input;
  }

  private inputBeside(statement: InputStatement): Input {
    const session = this.widened(statement.form, statement.attested);
    const gen = session.gen();
    const { kind, inputs, weighting } = session.analysis;
    const problem = readProblem(gen, statement, kind);
    // Under weights, a form that the file has keeps its `try` rows, to see them under other weights.
    const own =
      weighting && weighting.theory !== 'ot' && inputs.find((one) => one.problem.input === problem.input);
    if (own) problem.tries = [...problem.tries, ...own.problem.tries];
    return { statement, problem, ...(session !== this && { segments: gen.impliedSegments }) };
  }

  /**
   * The same question as if these forms stood in the file, and no others from beside it did. That differs only if
   * their letters add to its implied segments. Throws Unreadable.
   */
  widened(form: Word, outputs: readonly Word[] = []): Session {
    const own = this.gen();
    const letters =
      own.lettersBeyond?.(
        form.text,
        outputs.map(({ text }) => text),
      ) ?? [];
    if (letters.length === 0) return this;
    const analysis = this.workspace.withLetters(letters);
    const fault = analysis.outline.document.diagnostics.find(({ severity }) => severity === 'error');
    if (fault) throw new Unreadable(spoiltByLetters(form, letters, fault));
    const [before, after] = [own, analysis.gen].map((gen) => gen?.impliedSegments?.toSorted().join(' '));
    return before === after ? this : new Session(this.workspace, this.source, analysis, this.report);
  }

  /** The code for weights, which is at hand once a text has them. */
  weighing(): ReturnType<Parts['weighing']> {
    return this.workspace.parts.weighing();
  }

  /** The code for probabilities and fitting. The page fetches it, and asks the question again. */
  probabilities(): ReturnType<Parts['probabilities']> {
    return this.workspace.parts.probabilities();
  }

  /** Reads some other text, and keeps nothing of it. */
  readOther(text: string): Analysis {
    return readAnalysis(text, this.workspace.parts, { budget: this.budget, reuse: (_, make) => make() });
  }

  predict(grammar: Probable, choice: InputChoice): Prediction {
    const input = this.input(choice);
    return this.probabilities().predict(this, grammar, input.problem, this.candidates(input));
  }

  /** All of Gen's candidates for an input. */
  candidates(input: Input): EvalNode {
    return this.workspace.gen(input);
  }

  evaluate(grammar: Harmonic, choice: InputChoice): HarmonicEvaluation;
  evaluate(grammar: Ranked | Harmonic, choice: InputChoice): Evaluation;
  evaluate(grammar: Ranked | Harmonic, choice: InputChoice): Evaluation {
    const input = this.input(choice);
    return grammar.evaluate(input.problem, this.candidates(input), this.budget);
  }

  /** Keeps a costly result for as long as only the ranking and the inputs change. The key must say the rest. */
  derived<T>(key: string, make: () => T): T {
    return this.workspace.derived(this.analysis, key, make);
  }
}
