import './weights-view.css';
import { useState } from 'react';
import { counted } from '../../../language/text';
import { outcomeText } from '../../../theory/typology/results';
import { useStore } from '../../store';
import { resultsAreOld } from '../../store/selectors';
import { HeadingRow } from '../../ui/HeadingRow';
import { applyWeights } from '../../weights/applyWeights';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';

const LANGUAGES_AT_ONCE = 50;

export default function WeightsView() {
  return (
    <div className="weights-view">
      <h3>The least weights</h3>
      <Least />
      <h3>Typology</h3>
      <Languages />
    </div>
  );
}

function inWords(weights: Record<string, number>): string {
  return Object.entries(weights)
    .map(([name, weight]) => `${name} ${weight}`)
    .join(', ');
}

function Apply({ weights, label }: { weights: Record<string, number>; label: string }) {
  const old = useStore(resultsAreOld);
  const entries = Object.entries(weights).map(([name, value]) => ({ name, value }));
  return (
    <button
      className="button"
      aria-label={label}
      title={inWords(weights)}
      disabled={old}
      onClick={() => applyWeights('harmonic', entries)}
    >
      Apply
    </button>
  );
}

function Least() {
  const query = useQuery('leastWeights', {}, { long: true });
  const found = query.value;
  return (
    <div aria-busy={query.pending}>
      <QueryStatus query={query} />
      {found?.consistent && (
        <p>
          {inWords(found.weights)} <Apply weights={found.weights} label="Apply the least weights" />
        </p>
      )}
      {found?.explanation && <p className="weights-conflict">{found.explanation}</p>}
      {found?.remarks.map((remark) => (
        <p key={remark} className="muted">
          {remark}
        </p>
      ))}
    </div>
  );
}

function Languages() {
  const query = useQuery('weightedTypology', {}, { long: true });
  const [most, setMost] = useState(LANGUAGES_AT_ONCE);
  if (!query.value) return <QueryStatus query={query} />;
  const { inputs, languages, undecided } = query.value;
  return (
    <div aria-busy={query.pending}>
      <QueryStatus query={query} />
      <p>
        {counted(languages.length, 'language')} from weights, of which rankings give{' '}
        {languages.filter(({ ot }) => ot).length}. {undecided.join(' ')}
      </p>
      <table aria-label="Languages">
        <HeadingRow headings={[...inputs.map(({ heading }) => heading), 'In OT too', 'Weights']} />
        <tbody>
          {languages.slice(0, most).map(({ outcomes, weights, ot }, at) => (
            <tr key={outcomes.join()}>
              {outcomes.map((outcome, input) => (
                <td key={input} className="form">
                  {outcomeText(inputs[input].outcomes[outcome])}
                </td>
              ))}
              <td>{ot ? 'yes' : 'no'}</td>
              <td>
                <Apply weights={weights} label={`Apply the weights of language ${at + 1}`} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {languages.length > most && (
        <button className="button" onClick={() => setMost(most + LANGUAGES_AT_ONCE)}>
          Show more
        </button>
      )}
    </div>
  );
}
