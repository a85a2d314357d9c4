import './correspondence.css';
import { useMemo } from 'react';
import { CandidateFigure, FollowedRow, type Followed } from '../candidate/CandidateFigure';
import { diagramOf, type Fate } from './diagram';
import { drawingOf, linkPath } from './draw';
import { LinkTables } from './LinkTables';

const KEY: [Fate, string][] = [
  ['kept', 'same'],
  ['changed', 'changed'],
  ['deleted', 'left out'],
  ['inserted', 'added'],
];

export default function Correspondence() {
  return <FollowedRow view={Links} />;
}

function Links({ row, columns }: Followed) {
  const diagram = useMemo(() => diagramOf(row, columns), [row, columns]);
  return (
    <CandidateFigure
      row={row}
      title="Correspondence in"
      subject="links"
      remark={diagram.hasRed ? undefined : 'This input has no RED, so nothing is copied.'}
      model={diagram}
      draw={drawingOf}
      text={() => <LinkTables diagram={diagram} />}
    >
      {KEY.map(([fate, meaning]) => (
        <span key={fate} className="one-candidate link-key">
          <svg width="12" height="16" aria-hidden>
            <path className={`link ${fate}`} d={linkPath(fate, 6, 0, fate === 'inserted' ? 12 : 16)} />
          </svg>
          {meaning}
        </span>
      ))}
    </CandidateFigure>
  );
}
