// `+` declared as a mark, in a file that would be better off with morphemes.
import type { Fix } from '../../../language/analysis';
import type { Mistake } from '../../../language/document';
import { replacing } from '../../../language/mistakes/suggest';
import { boundaryNotAttested, boundaryTies } from '../../../language/mistakes/surprises';
import { statementsOf, type Outline } from '../../../language/outline';
import type { Span } from '../../../language/text';
import type { Form, Problem } from '../../../theory/candidates';
import type { Evaluation } from '../../../theory/evaluation';
import { definitionsOf, findInWinners, isWithin, type Subject } from './subject';

const PLUS = '+';
const MOST_TIED = 50;

export function boundaryAsMark(subject: Subject): Mistake[] {
  const { model, problems } = subject;
  const mark = definitionsOf(model, 'mark').find(({ name }) => name === PLUS);
  if (!mark?.span) return [];
  const { span, uses } = mark;
  const fix = undeclaring(model.reading.outline, span, uses);
  const isParted = ({ input }: Problem): boolean => input.includes(PLUS);
  const attested = problems.filter(isParted).flatMap((problem) => problem.attested);
  if (attested.length > 0 && attested.every(lacksIt))
    return [boundaryNotAttested(span, attested[0].text, fix)];
  return findInWinners(subject, isParted, (evaluation) => {
    const tied = tiedByIt(evaluation);
    const lacking = evaluation.problem.attested.find((form) => lacksIt(form) && !evaluation.entry(form));
    if (lacking) return [boundaryNotAttested(span, lacking.text, fix)];
    return tied ? [boundaryTies(span, tied, fix)] : [];
  }).slice(0, 1);
}

function lacksIt({ symbols, open }: Form): boolean {
  return !symbols.includes(PLUS) && !open?.marks.includes(PLUS);
}

/** The winners, if they are several, alike but for the mark, and not just what is attested. */
function tiedByIt(evaluation: Evaluation): string[] | undefined {
  const { winners, more, met } = evaluation.verdict(MOST_TIED);
  const bare = new Set(winners.map((winner) => winner.replaceAll(PLUS, '')));
  return winners.length > 1 && bare.size === 1 && !more && !met ? winners : undefined;
}

/** There is no such fix while more than forms name the mark. */
function undeclaring(outline: Outline, declared: Span, uses: readonly Span[]): Fix | undefined {
  const { document, statements } = outline;
  const others = statements.filter(({ keyword }) => keyword.text !== 'input');
  if (others.some(({ span }) => uses.some((use) => isWithin(use, span)))) return undefined;
  const line = statementsOf(outline, 'marks').find(({ rest }) => isWithin(rest, declared));
  const from = declared.from - Number(document.text[declared.from - 1] === ' ');
  return replacing(line?.span ?? { from, to: declared.to }, '', 'Let “+” part morphemes');
}
