import { showForm } from '../../../theory/forms';
import { wayOf, type Pair } from '../../../theory/ranking/results';
import { useStore } from '../../store';
import { ConstraintName } from '../../ui/ConstraintName';

interface Props {
  name: string;
  pairs: Pair[];
  /** All the constraints, in order of declaration. */
  names: string[];
  /** The order of the columns. */
  order?: string[];
}

function Winner({ output, number }: ReturnType<typeof wayOf>) {
  return (
    <>
      {showForm(output)}
      {number && <sub>{number}</sub>}
    </>
  );
}

/** A comparative tableau. Constraints that prefer nothing here have no column. */
export function PairTable({ name, pairs, names, order = names }: Props) {
  const selectInput = useStore((state) => state.selectInput);
  const columns = order
    .map((one) => names.indexOf(one))
    .filter((at) => pairs.some(({ rows }) => rows.some(({ preferences }) => preferences[at])));
  const hasAlignments = (pair: Pair) => pair.rows.some(({ alignment }) => wayOf(pair, alignment).number);
  const hasParses = ({ parses = [] }: Pair) => new Set(parses).size > 1;
  return (
    <>
      <div className="pair-scroll" role="group" aria-label={name} tabIndex={0}>
        <table className="pair-table" aria-label={name}>
          <thead>
            <tr>
              <th scope="col">Input</th>
              <th scope="col">Winner ~ loser</th>
              {columns.map((at) => (
                <th key={at} scope="col" className="pair-constraint">
                  <ConstraintName name={names[at]} />
                </th>
              ))}
            </tr>
          </thead>
          {pairs.map((pair, index) => (
            <tbody key={index}>
              {pair.rows.map(({ alignment, preferences }, row) => (
                <tr key={row}>
                  {row === 0 && (
                    <th scope="rowgroup" rowSpan={pair.rows.length}>
                      <button title="Show its tableau" onClick={() => selectInput(pair.place)}>
                        {pair.heading}
                      </button>
                    </th>
                  )}
                  <th scope="row">
                    <Winner {...wayOf(pair, alignment)} /> ~ {showForm(pair.loser)}
                  </th>
                  {columns.map((at) => (
                    <td key={at} data-prefers={preferences[at]}>
                      {preferences[at]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
      <p className="ranking-note">
        W prefers the winner, and L the loser.
        {pairs.some(hasAlignments) &&
          ' Numbers mark the winner’s alignments: one of them must win all its rows.'}
        {pairs.some(hasParses) &&
          ' An attested form is shown in each parse that could win: one of them must win all its rows.'}
      </p>
    </>
  );
}
