import './fit.css';
import type { Summary } from '../../../engine/protocol';
import type { Fit } from '../../../engine/queries/fit';
import { useStore } from '../../store';
import { hasMistakes } from '../../store/selectors';
import { FailureNote } from '../../ui/FailureNote';
import { MenuButton } from '../../ui/MenuButton';
import { Working } from '../../ui/Working';
import { Findings } from './Findings';
import { FitFigure } from './FitFigure';
import { Options, optionsFor } from './Options';
import { applyFit, startFit, useFitting } from './run';
import { saveTable, tablesOf } from './tables';

const PURPOSES = {
  maxent: 'Finds the MaxEnt weights under which the attested forms are most likely.',
  harmonic: 'Finds the least weights under which each attested form wins.',
  stochastic: 'Learns ranking values from the attested forms, by the Gradual Learning Algorithm.',
  noisy: 'Learns weights from the attested forms, by the Gradual Learning Algorithm.',
};

export default function FitView() {
  const summary = useStore((state) => state.sound?.summary);
  return summary && <Fitting summary={summary} />;
}

function canApply(fit: Fit, { constraints }: Summary): boolean {
  const isFound = fit.theory === 'harmonic' ? fit.consistent : fit.theory !== 'maxent' || fit.converged;
  const names = new Set(constraints.map(({ name }) => name));
  return isFound && Object.keys(fit.weights).every((name) => names.has(name));
}

function Fitting({ summary }: { summary: Summary }) {
  const { run, options } = useFitting();
  const isUnread = useStore((state) => hasMistakes(state) || state.sound?.text !== state.text);
  const isOld = useStore(({ text }) => text !== run?.text && text !== run?.applied);
  const stated = summary.weighting?.theory ?? 'ot';
  const theory = stated === 'ot' ? 'maxent' : stated;
  const { value: fit, failure, progress, settled } = run?.news ?? {};
  const tables = fit ? tablesOf(fit) : [];
  const start = () => startFit(optionsFor(theory, summary.listed, options));

  return (
    <div className="fit">
      <div className="fit-side">
        <div className="fit-bar">
          <button className={fit ? 'button' : 'button primary'} disabled={isUnread} onClick={start}>
            Fit
          </button>
          {fit && (
            <button
              className="button primary"
              title="Write these weights and their theory into the text"
              disabled={isUnread || !canApply(fit, summary)}
              onClick={() => applyFit(fit)}
            >
              Apply
            </button>
          )}
          {tables.length > 0 && (
            <MenuButton
              className="button quiet"
              label="Save CSV"
              groups={() => [
                { items: tables.map((table) => ({ title: table.title, run: () => saveTable(table) })) },
              ]}
            >
              Save CSV
            </MenuButton>
          )}
          <Options theory={theory} listed={summary.listed} />
        </div>
        {!run && <p className="muted">{PURPOSES[theory]} The text changes only when you apply them.</p>}
        {run && !settled && <Working progress={progress ?? { message: 'Fitting' }} stop={run.stop} />}
        {settled && isOld && <p className="fit-old">The text has changed since this fit.</p>}
        {failure && <FailureNote failure={failure} retry={start} />}
        {fit && <Findings fit={fit} />}
      </div>
      {run && fit && fit.theory !== 'harmonic' && <FitFigure fit={fit} headings={run.headings} />}
    </div>
  );
}
