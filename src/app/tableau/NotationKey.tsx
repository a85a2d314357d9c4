import { OPERATION_NAMES } from '../../theory/correspondents';
import type { TableauRow } from '../../theory/results';

/** The legend's entries for the signs of morphemes, swaps, fusions and splits, where some row has them. */
export function NotationKey({ rows }: { rows: readonly TableauRow[] }) {
  const pieces = rows.flatMap((row) => row.pieces);
  const roles = new Set(pieces.map(({ morpheme }) => morpheme?.role));
  const operations = new Set(
    pieces.flatMap(({ operation }) => (operation ? OPERATION_NAMES[operation] : [])),
  );
  return (
    <>
      {roles.has('Root') && <span>√root</span>}
      {(roles.has('Prefix') || roles.has('Suffix')) && <span className="piece affix">affix</span>}
      {operations.size > 0 && (
        <span>
          x<sub>2</sub> {[...operations].join(' or ')}, from place 2 of the input
        </span>
      )}
    </>
  );
}
