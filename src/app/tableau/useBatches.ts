import { useMemo, useState } from 'react';
import type { Tableau } from '../../theory/results';

/** A tableau with more cells than this shows its rows a batch at a time. */
const CELLS_AT_A_TIME = 2000;

export function useBatches(tableau: Tableau) {
  const [batches, setBatches] = useState(1);
  const size = Math.ceil(CELLS_AT_A_TIME / (tableau.columns.length + 10));
  const shown = useMemo(
    () => ({ ...tableau, rows: tableau.rows.slice(0, batches * size) }),
    [tableau, batches, size],
  );
  return { shown, hidden: tableau.rows.length - shown.rows.length, showMore: () => setBatches(batches + 1) };
}
