import './word-parser.css';
import { useEffect, useState } from 'react';
import type { CutAccount, ParseAccount, ParseReason } from '../../../gen/vocabulary/parse-account';
import { counted } from '../../../language/text';
import { selectOrAdd } from '../../inputs/selectOrAdd';
import { useStore } from '../../store';
import { followedRow, hasMistakes } from '../../store/selectors';
import { ConstraintName } from '../../ui/ConstraintName';
import { VERBATIM } from '../../ui/verbatim';
import { structuresIn } from '../../ui/words';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';

export default function WordParser() {
  const [typed, setTyped] = useState('');
  const followed = useStore((state) => followedRow(state)?.output) ?? '';
  const output = typed.trim() || followed;
  const query = useQuery('parseSteps', { output }, { enabled: output !== '' });
  useEffect(() => () => useStore.getState().setHighlight(null), [output]);
  return (
    <div className="word-parser">
      <label>
        Word to parse
        <input
          className="field form"
          placeholder={followed}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          {...VERBATIM}
        />
        <small>with or without hyphens</small>
      </label>
      <QueryStatus query={query} />
      {output !== '' && query.value && <Account account={query.value} busy={query.pending} />}
    </div>
  );
}

function Account({ account, busy }: { account: ParseAccount; busy: boolean }) {
  const { possible, cuts, cutCount, suspects, inputs, more } = account;
  if (cutCount === 0)
    return <p role="status">This word cannot be cut into prefixes, stems and suffixes of the vocabulary.</p>;
  const found = more ? `more than ${inputs.length}` : inputs.length;
  return (
    <div className="parse-account" aria-busy={busy}>
      <div>
        {cutCount === null && (
          <p>It can be cut into items in too many ways to reason from, so every input is tested.</p>
        )}
        {cutCount !== null && cutCount > 1 && (
          <p>
            It can be cut into items in {cutCount} ways
            {cuts.length < cutCount && `; these are the first ${cuts.length}`}.
          </p>
        )}
        {cuts.map((cut, index) => (
          <Cut key={index} cut={cut} possible={possible} />
        ))}
      </div>
      <div>
        <p role="status">
          {suspects === 0
            ? 'No input is left, so none surfaces as this word.'
            : `Generating from the ${counted(suspects, 'input')} left confirms ${found || 'none'}.`}
        </p>
        <ul aria-label="Inputs that surface as this word">
          {inputs.map((input) => (
            <Found key={input.input} {...input} />
          ))}
        </ul>
      </div>
    </div>
  );
}

function Cut({ cut: { items, steps }, possible }: { cut: CutAccount; possible: number }) {
  const setHighlight = useStore((state) => state.setHighlight);
  const left = (count: number) => (
    <td>
      <span className="parse-share" style={{ width: `${(100 * count) / Math.max(possible, 1)}%` }} />
      <span className="parse-count">{count.toLocaleString('en')}</span>
    </td>
  );
  return (
    <table className="parse-steps" aria-label={`Inferences from ${items.map(({ form }) => form).join(' ')}`}>
      <thead>
        <tr>
          <th scope="col" className="form">
            {items.map(({ form, gloss }, index) => (
              <span key={index} className="piece glossed">
                {form}
                <small>{gloss}</small>
              </span>
            ))}
          </th>
          <th scope="col">Inputs left</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>All the possible inputs</td>
          {left(possible)}
        </tr>
        {steps.map((step, index) => (
          <tr
            key={index}
            onMouseEnter={() => setHighlight(step.item.span)}
            onMouseLeave={() => setHighlight(null)}
          >
            <td>
              <Reason step={step} />
            </td>
            {left(step.left)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Reason({ step: { kind, item, criterion, instead } }: { step: ParseReason }) {
  const form = <b className="form">{item.form}</b>;
  const features = <span className="form structure">[{item.gloss}]</span>;
  const by = criterion && <ConstraintName name={criterion} />;
  if (kind === 'present' && !item.gloss) return <>{form} has no features, so it says nothing of the input.</>;
  if (kind === 'present')
    return (
      <>
        {form} is there, so the input has {features}.
      </>
    );
  if (kind === 'inserted')
    return (
      <>
        If {form} is inserted, the input has no {features}.
      </>
    );
  if (kind === 'absent')
    return (
      <>
        {form} is absent, though {by} would add it for {features}.
      </>
    );
  return (
    <>
      {form} is absent, though {by} would choose it over <span className="form">{instead}</span> for{' '}
      {features}.
    </>
  );
}

/** Choosing one shows its tableau, and adds it to the text if it is not there. */
function Found({ input, heading }: ParseAccount['inputs'][number]) {
  const index = useStore(
    (state) => state.sound?.summary.inputs.findIndex((one) => one.input === input) ?? -1,
  );
  const locked = useStore(hasMistakes);

  return (
    <li>
      <span className="form">
        {structuresIn(heading).map((structure, place) => (
          <span key={place} className="structure">
            {structure}
          </span>
        ))}
      </span>
      <button
        className="button quiet"
        disabled={locked && index < 0}
        aria-label={`${index < 0 ? 'Add' : 'Show'} ${heading}`}
        onClick={() => selectOrAdd(index, input)}
      >
        {index < 0 ? 'Add' : 'Show'}
      </button>
    </li>
  );
}
