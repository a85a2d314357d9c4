import './structure.css';
import { useMemo } from 'react';
import { FactTable } from '../../ui/FactTable';
import { CandidateFigure, FollowedRow, type Followed } from '../candidate/CandidateFigure';
import { drawingOf } from './draw';
import { layoutOf, type Layout } from './layout';
import { factsOf } from './tables';

export default function Structure() {
  return <FollowedRow view={Candidate} />;
}

function keyOf({ units, sources }: Layout): string {
  const changes = new Set([...units, ...sources.flatMap(({ links }) => links)].map(({ change }) => change));
  const entries = [
    units.some(({ tier }) => tier === 'part') && 'O onset, N nucleus, C coda',
    units.some(({ weight }) => weight) && 'H heavy, L light',
    units.some(({ isHead }) => isHead) && 'thick: head',
    changes.has('changed') && 'dashed: changed',
    changes.has('deleted') && '∅ deleted',
    changes.has('inserted') && '+ inserted',
  ];
  return entries.filter(Boolean).join(' · ');
}

function Candidate({ row, columns }: Followed) {
  const layout = useMemo(() => layoutOf(row, columns), [row, columns]);
  return (
    <CandidateFigure
      row={row}
      title="Structure of"
      subject="structure"
      model={layout}
      draw={drawingOf}
      text={() => factsOf(layout).map((facts) => <FactTable key={facts.caption} {...facts} />)}
    >
      <span>{keyOf(layout)}</span>
    </CandidateFigure>
  );
}
