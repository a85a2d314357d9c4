// What the engine keeps from one question to the next, so that an edit costs only what it touched.
import { Budget, DEFAULT_SECONDS, type Watch } from '../util/budget';
import { Recent, remember } from '../util/collections';
import { WEIGHT_STATEMENTS } from '../language/theories';
import { EvalNode } from '../theory/eval-node';
import { readAnalysis, type Analysis, type Beside, type Input, type Parts } from './analysis';

const COMPILED_KEPT = 8;
const MODELS_KEPT = 4;
const INPUTS_KEPT = 200;
const WIDER_KEPT = 32;
const DERIVED_KEPT = 12;
/** Work done is a bound on memory held, so nodes are let go after this much. */
const STEPS_KEPT = 8_000_000;

/** Statements that cannot change what a constraint says of a candidate. */
const BESIDE_THE_MODEL = ['title', 'notes', 'rank', 'always', 'input', ...WEIGHT_STATEMENTS];

export class Workspace {
  readonly budget: Budget;
  private readonly compiled = new Recent(COMPILED_KEPT);
  private readonly nodes = new Recent(MODELS_KEPT);
  /** These are few, and small beside the work that made them, so they outlast the nodes. */
  private readonly results = new Recent(MODELS_KEPT);
  private readonly resultsOfOthers = new WeakMap<Analysis, Recent>();
  private current?: {
    text: string;
    beside: Beside;
    analysis: Analysis;
    model: string;
    wider: Recent;
  };
  private stepsAtClearing = 0;
  private editions = 0;

  constructor(
    readonly parts: Parts,
    watch?: Watch,
  ) {
    this.budget = new Budget(DEFAULT_SECONDS, watch);
  }

  read(text: string, beside: Beside = {}): Analysis {
    if (this.budget.steps - this.stepsAtClearing > STEPS_KEPT) {
      this.nodes.clear();
      this.stepsAtClearing = this.budget.steps;
    }
    if (this.current?.text !== text || JSON.stringify(this.current.beside) !== JSON.stringify(beside)) {
      const editions: number[] = [];
      const reuse = <T>(key: string, make: () => T): T => {
        const { edition, value } = this.compiled.reuse(key, () => ({
          edition: this.editions++,
          value: make(),
        }));
        editions.push(edition);
        return value;
      };
      const analysis = readAnalysis(text, this.parts, { budget: this.budget, reuse }, beside);
      // Pairs are numbered as they are met, so nothing may outlive the numbering in which it was worked out.
      const model = `${editions}\n${modelKey(analysis)}`;
      this.current = { text, beside, analysis, model, wider: new Recent(WIDER_KEPT) };
    }
    return this.current.analysis;
  }

  /** The text last read, as if it held these letters too. */
  withLetters(letters: readonly string[]): Analysis {
    if (!this.current) throw new Error('No text has been read.');
    const { text, beside, wider } = this.current;
    return wider.reuse(letters.join(' '), () =>
      readAnalysis(text, this.parts, { budget: this.budget, letters, reuse: (_, make) => make() }, beside),
    );
  }

  /** Whatever is derived from an analysis. For the one last read, it is kept through edits to the ranking and the inputs. */
  derived<T>(analysis: Analysis, key: string, make: () => T): T {
    const known =
      analysis === this.current?.analysis
        ? this.ofModel(this.results, DERIVED_KEPT)
        : remember(this.resultsOfOthers, analysis, () => new Recent(DERIVED_KEPT));
    return known.reuse(key, make);
  }

  /** All the candidates for an input, with whatever winnowing of them is remembered. */
  gen({ statement, problem, segments }: Input): EvalNode {
    const { document, form, lines } = statement;
    const key = JSON.stringify([
      form.text,
      segments,
      lines.map(({ from, to }) => document.text.slice(from, to)),
    ]);
    return this.ofModel(this.nodes, INPUTS_KEPT).reuse(key, () => EvalNode.first(problem));
  }

  private ofModel(models: Recent, capacity: number): Recent {
    return models.reuse(this.current?.model ?? '', () => new Recent(capacity));
  }
}

function modelKey({ outline: { statements, document }, constraints, gen }: Analysis): string {
  const model = statements.filter(({ keyword }) => !BESIDE_THE_MODEL.includes(keyword.text));
  // A ranking can bring in standard constraints, and an input new segments.
  const implied = JSON.stringify([constraints.map(({ name }) => name), gen?.impliedSegments]);
  return [implied, ...model.map(({ span }) => document.slice(span))].join('\n');
}
