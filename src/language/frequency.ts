// How often a form is attested, as it is written after the form or in a listed row.

/** A blank, or a number that is not negative: `12`, `0.3`, `1/3` or `30%`. Undefined for anything else. */
export function readFrequency(cell: string): number | undefined {
  if (cell === '') return 0;
  const parts = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?: ?(%)| ?\/ ?(\d+))?$/i.exec(cell);
  const value = parts ? Number(parts[1]) / Number(parts[2] ? 100 : (parts[3] ?? 1)) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** What ends a text, after a space, and starts as a number does. */
export const LAST_NUMBER = /(?<=\s)[-+−]?\.?\d[^\s"\]]*(?: %| ?\/ ?\d+)?$/g;
