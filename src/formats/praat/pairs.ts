// Joins a pair distribution to its tableaux.
import { remember, sum } from '../../util/collections';
import type { ListedRow } from '../../gen/listed/table';
import { citeSome } from '../reading';
import type { Remark, Tableaux } from '../tableaux';

export interface Pair {
  input: string;
  output: string;
  weight: number;
}

/**
 * The weights take the place of any frequencies. Rows that look alike take theirs in order where each has a pair,
 * and otherwise the first takes them all.
 */
export function withPairs(data: Tableaux, pairs: readonly Pair[], remark: Remark): Tableaux {
  if (data.tableaux.some(({ rows }) => rows.some(({ frequency }) => frequency > 0)))
    remark('The pair distribution’s weights replaced the frequencies that the tableaux had.');
  const tableaux = data.tableaux.map(({ input, rows }) => ({
    input,
    rows: rows.map((row) => ({ ...row, frequency: 0 })),
  }));
  const groups = new Map<string, { label: string; rows: ListedRow[]; weights: number[] }>();
  const groupOf = (input: string, output: string) =>
    remember(groups, JSON.stringify([input, output]), () => ({
      label: `${input} → ${output}`,
      rows: [],
      weights: [],
    }));
  for (const { input, rows } of tableaux) for (const row of rows) groupOf(input, row.output).rows.push(row);
  for (const { input, output, weight } of pairs) groupOf(input, output).weights.push(weight);

  const [strays, doubtful]: string[][] = [[], []];
  for (const { label, rows, weights } of groups.values()) {
    if (sum(weights) === 0) continue;
    if (rows.length === weights.length) rows.forEach((row, at) => (row.frequency = weights[at]));
    else if (rows.length === 0) strays.push(label);
    else {
      rows[0].frequency = sum(weights);
      if (rows.length > 1) doubtful.push(label);
    }
  }
  if (strays.length > 0)
    remark(`These attested pairs have no row in the tableaux, and were left out: ${citeSome(strays)}.`);
  if (doubtful.length > 0)
    remark(`These attested pairs fit several rows, and went to the first: ${citeSome(doubtful)}.`);
  return { ...data, tableaux };
}
