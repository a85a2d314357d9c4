import { checkSize } from '../../formats/decode';
import { formatOf } from '../../formats/detect';
import type { Imported, Report, UserFile } from '../../formats/import';
import { openText } from '../session/opening';
import { notify } from '../store/messages';
import { offerAsWordList } from '../views/words/offer';
import { inWorker } from './inWorker';
import { whyUnread } from './whyUnread';

/** Each analysis among the files is opened, and the last stays open. A lone word list is offered as that. */
export async function openUserFiles(chosen: File[]) {
  if (chosen.length === 1 && (await offerAsWordList(chosen[0]))) return;
  const files: UserFile[] = [];
  const refusals: Report[] = [];
  for (const file of chosen) {
    try {
      checkSize(file.size);
      files.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      refusals.push({ file: file.name, severity: 'error', message: whyUnread(error) });
    }
  }
  const imported = await inWorker('Reading the files', (api) => api.importFiles(files));
  if (imported) await openImported({ ...imported, reports: [...refusals, ...imported.reports] });
}

export async function openImported({ analyses, reports }: Imported) {
  for (const { text } of analyses) await openText(text);
  if (reports.length === 0) return;
  const sentences = reports.map(({ file, severity, message }, at) => {
    if (severity === 'error') return `${file} was not opened. ${message}`;
    return at > 0 && reports[at - 1].file === file ? message : `${file}: ${message}`;
  });
  notify({ tone: 'problem', message: sentences.join(' ') });
}

export function readCells(text: string): Promise<Imported | undefined> {
  const file = { name: 'Pasted tableaux', bytes: new TextEncoder().encode(text) };
  return inWorker('Reading the cells', (api) => api.importFiles([file]));
}

/** Cells pasted into a field may be meant for it, as a table of features is, so there they are only offered. */
export async function takePaste(text: string, intoField: boolean, takeBack?: () => void) {
  const imported = formatOf(text) === 'sheet' ? await readCells(text) : undefined;
  if (!imported) return;
  if (!intoField) return openImported(imported);
  if (imported.analyses.length === 0) return;
  const run = () => {
    takeBack?.();
    void openImported(imported);
  };
  notify({
    tone: 'info',
    message: 'What you pasted looks like tableaux from a spreadsheet.',
    action: { title: 'Open them as a new analysis', run },
  });
}
