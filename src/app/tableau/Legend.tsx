import { useMemo, type ReactNode } from 'react';
import { keyTo } from '../../formats/print/runs';
import type { TableauRow } from '../../theory/results';

/** The key to the signs that these rows have. */
export function Legend({ rows, children }: { rows: readonly TableauRow[]; children?: ReactNode }) {
  const entries = useMemo(() => keyTo(rows), [rows]);
  const hasAffix = rows.some(({ pieces }) =>
    pieces.some(({ morpheme }) => morpheme && morpheme.role !== 'Root'),
  );
  return (
    <p className="legend">
      {entries.map(({ sign, meaning }) => (
        <span key={meaning ?? sign.text}>
          <span className={sign.marking ? `piece ${sign.marking}` : 'legend-sign'}>{sign.text}</span>{' '}
          {meaning}
        </span>
      ))}
      {hasAffix && <span className="piece affix">affix</span>}
      {children}
    </p>
  );
}
