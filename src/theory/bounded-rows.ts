// Marks the user's own rows that no ranking can pick. It does not bear on the winner, so it has an allowance of work,
// and a row that it does not reach says so.
import { listInWords } from '../language/text';
import type { Form } from './candidates';
import { Competition } from './competition';
import type { Evaluation } from './evaluation';
import { formKey, showForm } from './forms';
import { boundsOf } from './ranking/bounds';
import { rowLetter, type Bounding, type TableauRow } from './results';
import type { Choice } from './row-choice';

const STEPS_FOR_A_TABLEAU = 1_000_000;

/**
 * A row that stands for a partial form is marked only if nothing that the form fits can win.
 * @param choices parallel to the rows
 */
export function withBounds(
  evaluation: Evaluation,
  rows: TableauRow[],
  choices: readonly Choice[],
): TableauRow[] {
  const forms = choices.map(({ form }) => form);
  const { problem, gen, hierarchy, budget } = evaluation;
  const competition = new Competition(problem, gen, hierarchy.constraints, budget);
  const lastStep = budget.steps + STEPS_FOR_A_TABLEAU;
  const label = (rival: Form): string => {
    const namesakes = choices.filter(
      ({ form, entry }) => form.text === rival.text && form.place === rival.place && !entry?.isOutdone,
    );
    const shown = namesakes.find(({ form }) => formKey(form) === formKey(rival)) ?? namesakes.at(0);
    return shown ? rowLetter(choices.indexOf(shown)) : showForm(rival.text);
  };
  return rows.map((row, at) => {
    const isOwn = evaluation.rows || row.roles.includes('try') || row.roles.includes('attested');
    if (!isOwn || row.reason !== undefined || row.roles.includes('winner')) return row;
    const { form, written = form } = choices[at];
    const search = (): Form[] => boundsOf(competition, written, forms);
    const by = gen.keep(`bounds of ${formKey(written)}`, () =>
      budget.steps < lastStep ? budget.attemptUntimed(lastStep - budget.steps, search) : undefined,
    );
    return by?.length === 0 ? row : { ...row, bounding: boundingOf(rowLetter(at), by?.map(label)) };
  });
}

function boundingOf(letter: string, by: string[] | undefined): Bounding {
  if (!by)
    return {
      kind: 'unknown',
      by: [],
      note: `Whether row ${letter} could win under some ranking was not worked out.`,
    };
  if (by.length === 1)
    return {
      kind: 'simple',
      by,
      note: `Row ${letter} can never win: under every ranking it loses to ${by[0]}.`,
    };
  return {
    kind: 'collective',
    by,
    note: `Row ${letter} can never win: under every ranking it loses to one of ${listInWords(by)}.`,
  };
}
