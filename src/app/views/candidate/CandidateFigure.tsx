// What the views of one candidate share: the row that they follow, and the figure with its caption.
import '../../drawing/stepper.css';
import './candidate.css';
import { useMemo, type ComponentType, type ReactNode } from 'react';
import { showForm } from '../../../theory/forms';
import type { Column, TableauRow } from '../../../theory/results';
import type { Drawing } from '../../drawing/drawing';
import { Figure } from '../../drawing/Figure';
import { useFontReady } from '../../drawing/measure';
import { useStore } from '../../store';
import { followedRow } from '../../store/selectors';

export interface Followed {
  row: TableauRow;
  columns: Column[];
}

export function FollowedRow({ view: View }: { view: ComponentType<Followed> }) {
  const row = useStore(followedRow);
  const columns = useStore(({ tableau }) => (tableau?.ok ? tableau.value.columns : undefined));
  if (!row || !columns) return <p className="figure-caption">There is no candidate to show.</p>;
  if (!row.reason) return <View row={row} columns={columns} />;
  return (
    <p className="figure-caption">
      <span className="form">{showForm(row.output)}</span> is not a candidate. {row.reason}
    </p>
  );
}

interface Props<Model> {
  row: TableauRow;
  /** Comes before the form in the figure's name. */
  title: string;
  /** What the figure shows of a row, as in "its links". */
  subject: string;
  remark?: string;
  model: Model;
  draw(model: Model): Drawing;
  text(): ReactNode;
  /** The key. */
  children: ReactNode;
}

export function CandidateFigure<Model>(props: Props<Model>) {
  const { row, title, subject, remark, model, draw, text, children } = props;
  const ready = useFontReady();
  const drawing = useMemo(() => (ready ? draw(model) : undefined), [draw, model, ready]);
  const form = showForm(row.output);
  return (
    <>
      <p className="figure-caption">
        <span className="form">{form}</span> {row.roles.includes('winner') ? 'wins' : 'loses'}. {remark}{' '}
        Choose a row of the tableau to see its {subject}, and point at a star to see what earns it.
      </p>
      <Figure name={`${title} ${form}`} drawing={drawing} text={text}>
        {children}
      </Figure>
    </>
  );
}
