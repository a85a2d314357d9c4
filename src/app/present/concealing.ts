// What the class sees of a tableau before the answer is revealed.
import type { Hiding } from '../../formats/modes';
import type { Cell, Tableau } from '../../theory/results';

/** Rows and cells are built afresh, so that nothing added to them later can slip through. */
export function concealed(tableau: Tableau, hidden: Hiding): Tableau {
  const rows = tableau.rows.map(({ id, output, pieces, tree, reason, cells }) => ({
    id,
    output,
    pieces,
    tree,
    reason,
    roles: [],
    cells: cells.map((cell) => concealedCell(cell, hidden)),
  }));
  return { ...tableau, rows, more: false, infinite: false, ordersDisagree: false, explanation: '' };
}

function concealedCell({ count, violations, byLocation }: Cell, hidden: Hiding): Cell {
  const blank = hidden === 'marks';
  return {
    count: blank ? 0 : count,
    violations: blank ? [] : violations,
    shaded: false,
    byLocation: byLocation && { counts: byLocation.counts.map((own) => (blank ? 0 : own)) },
  };
}
