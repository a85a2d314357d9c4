import type { TableauRow } from '../../theory/results';
import type { State } from '.';

/** The row that views show: the selected one, or else the first winner. */
export function followedRow({ tableau, selectedRow }: State): TableauRow | undefined {
  if (!tableau?.ok) return undefined;
  const { rows } = tableau.value;
  return rows.find((row) => row.id === selectedRow) ?? rows.find((row) => row.roles.includes('winner'));
}

export function hasMistakes({ described }: State): boolean {
  return described !== null && !described.summary.sound;
}

/** Whether there is a tableau, or none is on its way. */
export function resultsCame({ tableau, paused, described }: State): boolean {
  if (tableau !== null || paused !== null) return true;
  return described !== null && (!described.summary.sound || described.summary.inputs.length === 0);
}

/** Whether the results on show are those of an earlier text. */
export function resultsAreOld(state: State): boolean {
  return hasMistakes(state) || state.overdue || state.paused !== null;
}

/** The output of the row that the reader has selected, if any. */
export function selectedOutput(state: State): string | undefined {
  return state.selectedRow === null ? undefined : followedRow(state)?.output;
}
