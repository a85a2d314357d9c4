import './files.css';
import { useState } from 'react';
import { formatOf } from '../../formats/detect';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { openImported, readCells } from './importing';

const SAMPLE = ['\t\t\tOnset\tDep', 'at\tʔat\t1\t\t*', '\tat\t\t*'].join('\n');

export default function PasteDialog({ close }: DialogProps) {
  const [cells, setCells] = useState('');
  const [problem, setProblem] = useState('');
  const [busy, setBusy] = useState(false);
  async function open() {
    if (formatOf(cells) === 'analysis')
      return setProblem(
        'These are not the cells of a sheet. ' +
          'Select the whole table in your spreadsheet, with the constraints’ names, and copy it.',
      );
    setBusy(true);
    const imported = await readCells(cells);
    setBusy(false);
    const error = imported?.reports.find(({ severity }) => severity === 'error');
    if (error) return setProblem(error.message);
    close();
    if (imported) await openImported(imported);
  }
  return (
    <Dialog title="Paste tableaux from a spreadsheet" close={close}>
      <p>
        The constraints’ names go in the first row. The columns are the input, the candidate, its frequency (1
        for the winner), and then the violations.
      </p>
      <textarea
        className="field pasted-cells"
        aria-label="Cells"
        placeholder={SAMPLE}
        rows={8}
        wrap="off"
        spellCheck={false}
        value={cells}
        onChange={({ target }) => {
          setCells(target.value);
          setProblem('');
        }}
      />
      {problem && (
        <p className="failure" role="alert">
          {problem}
        </p>
      )}
      <div className="dialog-row">
        <button className="button primary" disabled={busy || cells.trim() === ''} onClick={() => void open()}>
          Open as a new analysis
        </button>
      </div>
    </Dialog>
  );
}
