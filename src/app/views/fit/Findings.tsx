import type { Fit } from '../../../engine/queries/fit';
import { ConstraintName } from '../../ui/ConstraintName';
import { HeadingRow } from '../../ui/HeadingRow';
import { fixed, scoresOf } from './tables';

const LEAST_P = 0.001;

/** The weights, and how far to trust them. */
export function Findings({ fit }: { fit: Fit }) {
  const notes = fit.theory === 'harmonic' ? fit.remarks : fit.notes;
  const hasFailed = fit.theory === 'maxent' && !fit.converged;
  const trouble = fit.theory === 'harmonic' ? fit.explanation : hasFailed && notes[0];
  return (
    <>
      {trouble && (
        <p className="failure" role="status">
          {trouble}
        </p>
      )}
      {fit.theory === 'maxent' && (
        <dl className="fit-scores">
          {scoresOf(fit).map(([name, score]) => (
            <div key={name}>
              <dt>{name}</dt> <dd>{fixed(score, 1)}</dd>
            </div>
          ))}
        </dl>
      )}
      {Object.keys(fit.weights).length > 0 && <Weights fit={fit} />}
      {notes.slice(hasFailed ? 1 : 0).map((note) => (
        <p key={note} className="muted">
          {note}
        </p>
      ))}
    </>
  );
}

/** Large marks have small weights, which must not pass for 0. */
function estimateText(value: number): string {
  const isSmall = value !== 0 && Math.abs(value) < 0.01;
  return isSmall ? value.toPrecision(2).replaceAll('-', '−') : fixed(value, 3);
}

function errorText(weight: number, error: number | null): string {
  if (error !== null) return `± ${estimateText(error)}`;
  return weight === 0 ? 'held at 0' : 'unknown';
}

function Weights({ fit }: { fit: Fit }) {
  const { errors, tests } = fit.theory === 'maxent' ? fit : { errors: undefined, tests: undefined };
  const heaviestFirst = Object.entries(fit.weights).sort(([, a], [, b]) => b - a);
  const value = fit.theory === 'stochastic' ? 'Ranking value' : 'Weight';
  return (
    <table className="fit-weights" aria-label="Fitted weights">
      <HeadingRow headings={['Constraint', value, ...(errors ? ['Error'] : []), ...(tests ? ['p'] : [])]} />
      <tbody>
        {heaviestFirst.map(([name, weight]) => (
          <tr key={name}>
            <th scope="row">
              <ConstraintName name={name} />
            </th>
            <td>{fit.theory === 'harmonic' ? weight : estimateText(weight)}</td>
            {errors && <td>{errorText(weight, errors[name])}</td>}
            {tests && <td>{tests[name].p < LEAST_P ? `< ${LEAST_P}` : fixed(tests[name].p, 3)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
