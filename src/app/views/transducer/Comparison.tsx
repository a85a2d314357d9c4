import type { Contrast, Outputs } from '../../../gen/strings/compile/compare';
import { writeRanking } from '../../../language/ranking';
import { counted } from '../../../language/text';
import { showForm, tiedText } from '../../../theory/forms';
import { useStore } from '../../store';
import { HeadingRow } from '../../ui/HeadingRow';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { Question } from './Question';

export function Comparison({ other, setOther }: { other: string; setOther(ranking: string): void }) {
  const ranking = useStore((state) => writeRanking(state.sound?.summary.ranking ?? []));
  const isSame = other === ranking;
  const query = useQuery('contrast', { rank: other, varied: true }, { long: true, enabled: !isSame });
  const contrast = isSame ? undefined : query.value;
  return (
    <>
      <Question label="Other ranking" asked={other} action="Compare" ask={setOther}>
        <button className="button quiet" type="button" disabled={isSame} onClick={() => setOther(ranking)}>
          Copy the present one
        </button>
      </Question>
      {isSame && (
        <p className="muted">
          Edit this ranking, or drag a constraint above, to find the shortest inputs whose winners change.
        </p>
      )}
      <QueryStatus query={query} />
      {contrast && (
        <div aria-busy={query.pending}>
          <p role="status">{summaryOf(contrast)}</p>
          {contrast.differences.length > 0 && <Differences contrast={contrast} />}
        </div>
      )}
    </>
  );
}

function summaryOf({ differences: { length }, rest, settledBelow, thinned }: Contrast): string {
  if (thinned)
    return (
      'These are the shortest inputs on which the two rankings differ, ' +
      'using just one of any symbols that both treat alike. There are more.'
    );
  if (rest === 'more')
    return 'These are the shortest inputs on which the two rankings differ. There are more.';
  if (rest === 'none') {
    return length === 0
      ? 'The two rankings give the same outputs for every possible input.'
      : `The two rankings differ on ${counted(length, 'input')}, and on no other.`;
  }
  const found =
    length === 0
      ? 'No difference was found.'
      : 'These are the shortest inputs on which the two rankings differ.';
  return `${found} Inputs of ${counted(settledBelow, 'symbol')} or more could not all be decided.`;
}

function Differences({ contrast: { differences } }: { contrast: Contrast }) {
  const anyShared = differences.some(({ shared }) => shared.forms.length > 0);
  return (
    <table className="transducer-differences" aria-label="Differences">
      <HeadingRow
        headings={['Input', 'Present ranking only', 'Other ranking only', ...(anyShared ? ['Both'] : [])]}
      />
      <tbody className="form">
        {differences.map(({ input, only, shared }, index) => (
          <tr key={index}>
            <th scope="row">/{showForm(input)}/</th>
            <td>{outputsText(only[0])}</td>
            <td>{outputsText(only[1])}</td>
            {anyShared && <td>{outputsText(shared)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function outputsText({ forms, more }: Outputs): string {
  return tiedText(forms.map(showForm), more) || '–';
}
