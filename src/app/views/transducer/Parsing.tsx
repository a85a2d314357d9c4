import { writeForm } from '../../../language/quotes';
import { counted } from '../../../language/text';
import { showForm } from '../../../theory/forms';
import { useStore } from '../../store';
import { followedRow } from '../../store/selectors';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { Question, useAsked } from './Question';

const LIMIT = 50;

export function Parsing() {
  const followed = useStore((state) => followedRow(state)?.output);
  const [output, setOutput] = useAsked(followed === undefined ? '' : writeForm(followed));
  const query = useQuery('parse', { output, limit: LIMIT }, { long: true, enabled: output !== '' });
  const parse = output === '' ? undefined : query.value;
  return (
    <>
      <Question label="Surface form" asked={output} action="Find inputs" ask={setOutput} />
      <QueryStatus query={query} />
      {parse && (
        <div aria-busy={query.pending}>
          <p role="status">
            {howMany(parse.inputs.length, parse.more, parse.infinite)} as{' '}
            <span className="form">[{showForm(parse.output)}]</span>.
            {parse.more && ` These are the first ${LIMIT}, shortest first.`}
          </p>
          <ul className="transducer-forms form" aria-label="Inputs found">
            {parse.inputs.map((input) => (
              <li key={input}>/{showForm(input)}/</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

function howMany(count: number, more: boolean, infinite: boolean): string {
  if (more) return infinite ? 'Infinitely many inputs surface' : `More than ${count} inputs surface`;
  return count === 0
    ? 'No input surfaces'
    : `${counted(count, 'input')} ${count === 1 ? 'surfaces' : 'surface'}`;
}
