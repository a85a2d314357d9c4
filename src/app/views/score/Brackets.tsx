import type { ScorePicture, Violation } from '../../../gen/scores/pictures';
import { ConstraintName } from '../../ui/ConstraintName';

/** A score in the notation of Albro 2000. Slices are counted from 1, and the odd ones are instants. */
export function Brackets({ score, caption }: { score: ScorePicture; caption: string }) {
  const place = ({ from, to }: Violation) =>
    from === to ? `slice ${2 * from + 1}` : `slices ${2 * from + 1}–${2 * to + 1}`;
  return (
    <>
      <table className="score-brackets">
        <caption>{caption}</caption>
        <tbody>
          {score.rows.map(({ name, symbols }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{[...symbols].join(' ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {score.violations.length > 0 && (
        <ul className="score-violations" aria-label="Violations">
          {score.violations.map((violation, index) => (
            <li key={index}>
              <ConstraintName name={violation.constraint} className="score-constraint" /> at{' '}
              {place(violation)}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
