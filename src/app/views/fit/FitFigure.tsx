import { useMemo } from 'react';
import type { GradualFit, MaxentFit } from '../../../theory/fit/results';
import { showForm } from '../../../theory/forms';
import { Figure } from '../../drawing/Figure';
import { useStore } from '../../store';
import { HeadingRow } from '../../ui/HeadingRow';
import { useSomeRows } from '../../ui/useSomeRows';
import { fitDrawing } from './draw';
import { fixed, outcomesOf, type Outcome } from './tables';

/** Inputs may have come and gone since the fit. */
function open({ at, heading }: Outcome) {
  const { sound, selectInput } = useStore.getState();
  const inputs = sound?.summary.inputs ?? [];
  const now = inputs.at(at)?.heading === heading ? at : inputs.findIndex((one) => one.heading === heading);
  if (now >= 0) selectInput(now);
}

export function FitFigure({ fit, headings }: { fit: MaxentFit | GradualFit; headings: string[] }) {
  const selected = useStore((state) => state.selectedInput);
  const outcomes = useMemo(() => outcomesOf(fit, headings), [fit, headings]);
  const drawing = useMemo(
    () => fitDrawing(outcomes, fit.theory === 'maxent' ? undefined : fit, selected, open),
    [outcomes, fit, selected],
  );
  return (
    <Figure
      name="Observed against predicted"
      drawing={drawing}
      wholeTitle="Whole"
      text={() => <Outcomes outcomes={outcomes} />}
    />
  );
}

function Outcomes({ outcomes }: { outcomes: Outcome[] }) {
  const [shown, more] = useSomeRows(outcomes);
  return (
    <>
      <table>
        <HeadingRow headings={['Input', 'Output', 'Observed', 'Predicted']} />
        <tbody>
          {shown.map((one, row) => (
            <tr key={row}>
              <td>
                <button className="form fit-input" onClick={() => open(one)}>
                  {one.heading}
                </button>
              </td>
              <td className="form">{showForm(one.output)}</td>
              <td>{one.observed === null ? '' : fixed(one.observed, 3)}</td>
              <td>{fixed(one.predicted, 3)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
