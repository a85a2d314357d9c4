import '../../drawing/stepper.css';
import './structure.css';
import { useMemo } from 'react';
import { showForm } from '../../../theory/forms';
import type { Column, TableauRow } from '../../../theory/results';
import { Figure } from '../../drawing/Figure';
import { useFontReady } from '../../drawing/measure';
import { useStore } from '../../store';
import { followedRow } from '../../store/selectors';
import { FactTable } from '../../ui/FactTable';
import { drawingOf } from './draw';
import { layoutOf, type Layout } from './layout';
import { factsOf } from './tables';

export default function Structure() {
  const row = useStore(followedRow);
  const columns = useStore(({ tableau }) => (tableau?.ok ? tableau.value.columns : undefined));
  if (!row || !columns) return <p className="figure-caption">There is no candidate to show.</p>;
  if (!row.reason) return <Candidate row={row} columns={columns} />;
  return (
    <p className="figure-caption">
      <span className="form">{showForm(row.output)}</span> is not a candidate. {row.reason}
    </p>
  );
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

function Candidate({ row, columns }: { row: TableauRow; columns: Column[] }) {
  const ready = useFontReady();
  const layout = useMemo(() => layoutOf(row, columns), [row, columns]);
  const drawing = useMemo(() => (ready ? drawingOf(layout) : undefined), [layout, ready]);
  const form = showForm(row.output);
  return (
    <>
      <p className="figure-caption">
        <span className="form">{form}</span> {row.roles.includes('winner') ? 'wins' : 'loses'}. Choose a row
        of the tableau to see its structure, and point at a star to see what earns it.
      </p>
      <Figure
        name={`Structure of ${form}`}
        drawing={drawing}
        text={() => factsOf(layout).map((facts) => <FactTable key={facts.caption} {...facts} />)}
      >
        <span>{keyOf(layout)}</span>
      </Figure>
    </>
  );
}
