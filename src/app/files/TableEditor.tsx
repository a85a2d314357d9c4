import { useMemo, useState } from 'react';
import { readMarks } from '../../gen/listed/cells';
import {
  addConstraint,
  objectionTo,
  removeConstraint,
  renameConstraint,
} from '../../gen/listed/constraint-edits';
import { Draft, type Field } from '../../gen/listed/editing';
import { badFrequency, badMarks } from '../../gen/listed/mistakes';
import { readFrequency } from '../../language/frequency';
import { counted, type TextEdit } from '../../language/text';
import { showForm } from '../../theory/forms';
import { rowLetter } from '../../theory/results';
import { useStore } from '../store';
import { hasMistakes } from '../store/selectors';
import { AskForm } from '../ui/AskForm';
import { Icon } from '../ui/Icon';
import { CellField } from './CellField';
import './files.css';

/** A larger table shows its rows a batch at a time. */
const FIELDS_AT_A_TIME = 600;

function editText(editsOf: (text: string) => TextEdit[]): undefined {
  const { text, edit } = useStore.getState();
  edit(editsOf(text));
}

function editTable(change: (draft: Draft) => void): undefined {
  editText((text) => {
    const draft = Draft.of(text, useStore.getState().selectedInput);
    if (draft) change(draft);
    return draft?.edits() ?? [];
  });
}

function setCell(row: number, field: Field, text: string): string | undefined {
  const [read, mistake] = field === 'frequency' ? [readFrequency, badFrequency] : [readMarks, badMarks];
  if (read(text) === undefined) return mistake({ text, from: 0, to: 0 }).message;
  return editTable((draft) => draft.setCell(row, field, text));
}

const formTyped = (text: string): string => (text === '∅' ? '' : text.normalize('NFC'));

/** The selected input's table as fields, with the constraints in order of declaration. */
export default function TableEditor({ done }: { done(): void }) {
  const text = useStore((state) => state.text);
  const input = useStore((state) => state.selectedInput);
  const locked = useStore(hasMistakes);
  const draft = useMemo(() => Draft.of(text, input), [text, input]);
  return (
    <div className="table-editing">
      {draft && <Fields key={input} draft={draft} locked={locked} />}
      <button className="button primary" onClick={done}>
        Done
      </button>
    </div>
  );
}

function Fields({ draft, locked }: { draft: Draft; locked: boolean }) {
  const [problem, complain] = useState('');
  const [batches, setBatches] = useState(1);
  const { names, rows } = draft;
  const shown = rows.slice(0, batches * Math.ceil(FIELDS_AT_A_TIME / (names.length + 3)));
  function addRow(output: string) {
    editTable((table) => table.addRow(formTyped(output)));
    if (shown.length < rows.length) complain(`${output} was added as the last row.`);
  }
  function addColumn(typed: string) {
    const name = typed.normalize('NFC');
    complain(objectionTo(name, names) ?? editText((text) => addConstraint(text, name)) ?? '');
  }
  return (
    <fieldset className="table-editor" aria-label="Edit the tableau" disabled={locked}>
      <div className="tableau-scroll">
        <table className="tableau" aria-label="Cells of the tableau">
          <Headings draft={draft} complain={complain} />
          <tbody>
            {shown.map((_, row) => (
              <Row key={row} draft={draft} row={row} complain={complain} />
            ))}
          </tbody>
        </table>
      </div>
      <div className="table-editor-foot">
        <AskForm label="New candidate" disabled={locked} submit={addRow}>
          <Icon name="plus" /> Add a candidate
        </AskForm>
        <AskForm label="New constraint" disabled={locked} submit={addColumn}>
          <Icon name="plus" /> Add a constraint
        </AskForm>
        {shown.length < rows.length && (
          <button className="button" onClick={() => setBatches(batches + 1)}>
            Show more ({counted(rows.length - shown.length, 'row')} left)
          </button>
        )}
        <p className="bad" role="alert">
          {problem}
        </p>
      </div>
    </fieldset>
  );
}

interface Part {
  draft: Draft;
  complain(problem: string): void;
}

function Headings({ draft: { input, names }, complain }: Part) {
  return (
    <thead>
      <tr>
        <th className="tableau-input" scope="col">
          /{showForm(input)}/
        </th>
        <th className="label solid" scope="col">
          attested
        </th>
        <th className="label solid" scope="col">
          frequency
        </th>
        {names.map((name, index) => (
          <th key={index} className={index ? 'solid' : 'double'} scope="col">
            <span className="with-remover">
              <CellField
                label={`Name of ${name}`}
                value={name}
                commit={(next) =>
                  objectionTo(next, names) ?? editText((text) => renameConstraint(text, index, next))
                }
                complain={complain}
              />
              <Remover
                label={`Remove ${name} from every tableau`}
                run={() => editText((text) => removeConstraint(text, index))}
              />
            </span>
          </th>
        ))}
      </tr>
    </thead>
  );
}

function Row({ draft, row, complain }: Part & { row: number }) {
  const { output, attested } = draft.rows[row];
  const form = showForm(output);
  const wins = useStore(({ tableau }) => tableau?.ok && tableau.value.rows.at(row)?.roles.includes('winner'));
  const field = (which: Field, label: string) => (
    <CellField
      label={`${label} for ${form}`}
      value={draft.cell(row, which)}
      commit={(text) => setCell(row, which, text)}
      complain={complain}
    />
  );
  return (
    <tr data-winner={wins || undefined}>
      <th scope="row">
        <span className="with-remover">
          <span className="sign good">{wins && <Icon name="hand" label="winner" />}</span>
          <CellField
            label={`Candidate ${rowLetter(row)}`}
            className="output"
            value={form}
            commit={(text) =>
              text === ''
                ? 'A candidate needs a form. For the empty form, write ∅.'
                : editTable((table) => table.setOutput(row, formTyped(text)))
            }
            complain={complain}
          />
          <Remover
            label={`Remove the row of ${form}`}
            run={() => editTable((table) => table.removeRow(row))}
          />
        </span>
      </th>
      <td className="solid">
        <input
          type="checkbox"
          aria-label={`${form} is attested`}
          checked={attested}
          onChange={() => editTable((table) => table.setAttested(row, !attested))}
        />
      </td>
      <td className="solid">{field('frequency', 'Frequency')}</td>
      {draft.names.map((name, index) => (
        <td key={index} className={index ? 'solid' : 'double'}>
          {field(index, name)}
        </td>
      ))}
    </tr>
  );
}

function Remover({ label, run }: { label: string; run(): void }) {
  return (
    <button className="button quiet remover" title={label} onClick={run}>
      <Icon name="cross" label={label} />
    </button>
  );
}
