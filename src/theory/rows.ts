// What every theory's tableau says of a row, apart from its marks.
import type { Problem } from './candidates';
import type { Entry } from './evaluation';
import type { TableauRow } from './results';
import type { Choice } from './row-choice';

/** @param marks what the theory makes of a candidate; it is not asked about a form that Gen cannot make */
export function tableauRow(
  { id, form, entry, roles }: Choice,
  problem: Problem,
  marks: (entry: Entry) => Pick<TableauRow, 'cells'> & Partial<TableauRow>,
): TableauRow {
  const row = {
    id,
    output: form.text,
    roles: [...roles],
    ...(form.frequency !== undefined && { frequency: form.frequency }),
  };
  if (!entry)
    return { ...row, pieces: [{ text: form.text, change: 'kept' }], cells: [], reason: problem.whyNot(form) };
  const { pieces, tree, detail } = entry.candidate;
  return { ...row, pieces, ...marks(entry), tree, detail };
}
