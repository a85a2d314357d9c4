import { type Answer, type Args, createEngine, type QueryName } from '../engine';
import type { Failure, Outcome, Source, Summary } from '../engine/protocol';
import { type Context, Stop } from './context';
import { type Document, readDocument } from './files';
import { watchMemory } from './memory';
import { type Aside, diagnosticText, stopFor } from './messages';
import type { GrammarOptions, ListOptions } from './options';

/** A file that has no errors, with an engine to question it. */
export interface Analysis {
  document: Document;
  source: Source;
  summary: Summary;
  /** Throws a `Stop` where the engine has no answer. `aside` is the text in `args` that a mistake may lie in. */
  ask<N extends QueryName>(name: N, args: Args<N>, aside?: Aside): Answer<N>;
  attempt<N extends QueryName>(name: N, args: Args<N>): Outcome<Answer<N>>;
  /** What `ask` would throw for a failed attempt. */
  stop(failure: Failure, aside?: Aside): Stop;
}

/** Reads and checks FILE. Warnings go to standard error, and errors stop the command. */
export async function loadAnalysis(
  file: string,
  { rank, theory, weights, seed, priors, seconds, limit }: GrammarOptions & ListOptions,
  context: Context,
  companions: readonly string[] = [],
): Promise<Analysis> {
  const document = await readDocument(file, context, companions, priors);
  const source: Source = { text: document.text, rank, theory, weights, seed, seconds };
  const engine = createEngine(watchMemory);

  const attempt: Analysis['attempt'] = (name, args) => engine.ask(name, source, args);
  const stop: Analysis['stop'] = (failure, aside) => stopFor(failure, document, aside, limit);
  const ask: Analysis['ask'] = (name, args, aside) => {
    const outcome = attempt(name, args);
    if (!outcome.ok) throw stop(outcome.failure, aside);
    return outcome.value;
  };

  const asides = Object.entries({ rank, theory, weights }).map(([name, text = '']) => ({
    name: `--${name}`,
    text,
  }));
  const summary = ask('describe', {}, asides[0]);
  const report = summary.diagnostics
    .map((each) =>
      diagnosticText(
        each,
        document,
        asides.find(({ name }) => name === each.origin),
      ),
    )
    .join('\n');
  if (!summary.sound) throw new Stop(report);
  if (report) context.terminal.tell(report);
  const inForce = summary.weighting?.theory ?? 'ot';
  const idle = inForce === 'ot' ? weights !== undefined && '--weights' : rank !== undefined && '--rank';
  if (idle)
    context.warn(
      document.name,
      `${idle} plays no part under “${inForce}”. Choose another theory with --theory.`,
    );
  return { document, source, summary, ask, attempt, stop };
}
