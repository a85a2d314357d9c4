import type { Exported } from '../../engine/exports/run';
import { WRITERS, type Format } from '../../engine/exports/writers';
import { download, fileStem } from '../session/downloads';
import { useStore } from '../store';
import { announce, notify } from '../store/messages';
import { inWorker } from './inWorker';

export async function exportAs(format: Format) {
  const { text, seconds } = useStore.getState();
  const name = fileStem() + WRITERS[format].suffix;
  const exported = await inWorker<Exported>('Exporting', (api) =>
    api.exportAnalysis(format, { text, seconds }),
  );
  if (!exported) return;
  if ('refusal' in exported)
    return notify({ tone: 'problem', message: `Nothing was exported. ${exported.refusal}` });
  const { content, remarks } = exported;
  download(
    name,
    new Blob([typeof content === 'string' ? content : content.slice()], { type: 'application/octet-stream' }),
  );
  if (remarks.length > 0)
    return notify({ tone: 'info', message: [`${name} was exported.`, ...remarks].join(' ') });
  notify(null);
  announce(`${name} was exported.`);
}
