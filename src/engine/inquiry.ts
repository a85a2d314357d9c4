// What the questions about all inputs share: their tools, and the words in which compiling is refused.
import { Uncompilable } from '../gen/strings/compile/compile';
import { writeComparison, type Comparison, type Fix } from '../language/analysis';
import { setComparison } from '../language/edits';
import { quote } from '../language/quotes';
import { EvalNode } from '../theory/eval-node';
import type { Ranked } from '../theory/grammar';
import { Unparsable, type Inquiry } from '../theory/parsing';
import { Refusal, unsuitable } from './failure';
import type { Session } from './session';

const BOUNDED: Comparison = { by: 'at most', bound: 3 };
const FINITE_STATE: Comparison[] = [{ by: 'left-to-right' }, { by: 'right-to-left' }, BOUNDED];

export function inquiryOf(session: Session, grammar: Ranked): Inquiry {
  const { analysis, budget } = session;
  return {
    grammar,
    budget,
    problems: analysis.inputs.map(({ problem }) => problem),
    surfacesAs(input, output) {
      const problem =
        session.gen().problemOf?.(input) ?? session.input(quote(input.symbols.join(' '))).problem;
      const { ends } = grammar.evaluate(problem, EvalNode.first(problem), budget);
      return ends.some(({ set }) => !set.withOutput(output).isEmpty());
    },
    derived: (key, make) => session.derived(key, make),
    report: (message, fraction) => session.report({ message, fraction }),
  };
}

/** Runs work that may compile or parse, and words its refusals. */
export function inquiring<T>(session: Session, grammar: Ranked, work: (inquiry: Inquiry) => T): T {
  try {
    return work(inquiryOf(session, grammar));
  } catch (error) {
    if (error instanceof Unparsable) throw unsuitable(error.message);
    throw error instanceof Uncompilable ? refusalOf(error, session) : error;
  }
}

function refusalOf(error: Uncompilable, { analysis, source }: Session): Refusal {
  const { name, constraints } = error.criterion;
  const { span } = analysis.outline.constraints[constraints[0]];
  const offers = constraints.length > 1 ? [] : error.reason === 'alignment' ? [BOUNDED] : FINITE_STATE;
  const fixes = offers.map((comparison): Fix => ({
    title: `Make it ${writeComparison(comparison)}`,
    edits: setComparison(source.text, name, comparison),
  }));
  const sentences = [
    `${name} could not be compiled exactly.`,
    causeOf(error),
    remedyFor(error),
    useOf(error),
  ];
  return new Refusal({
    kind: 'limit',
    message: sentences.join(' '),
    span,
    line: analysis.outline.document.lineAt(span.from) + 1,
    fixes,
  });
}

function causeOf({ reason, limit }: Uncompilable): string {
  if (reason === 'alignment')
    return 'Alignment counts distances of any size, and a transducer has only a finite memory.';
  const within = reason === 'size' ? `within the limit of ${limit}, ` : '';
  return (
    'A transducer has only a finite memory, ' +
    `and ${within}no bound was found on how many violations a candidate can fall behind and still win.`
  );
}

function remedyFor({ reason, criterion }: Uncompilable): string {
  const bounded = `“${writeComparison(BOUNDED)}”`;
  if (criterion.constraints.length > 1)
    return (
      'Rank its parts separately, and end their lines with “left-to-right”, ' +
      `“right-to-left” or a bound such as ${bounded}.`
    );
  return reason === 'alignment'
    ? `Give it a bound such as ${bounded}, or rank a directional constraint in its place, ` +
        'such as one against unfooted syllables, compared “left-to-right” or “right-to-left”.'
    : `End its line with “left-to-right” or “right-to-left”, or with a bound such as ${bounded}.`;
}

function useOf({ marks }: Uncompilable): string {
  const use =
    marks.length > 0
      ? `it compiles for inputs that hold none of the marks ${marks.join(' ')}`
      : 'it can still be evaluated one input at a time';
  return `That changes the grammar; as it stands, ${use}.`;
}
