import { notify } from '../store/messages';

/** Opens files of any format. The code that reads them is fetched when it is first needed. */
export function openFiles(files: File[]): Promise<void> {
  return import('./importing').then(
    ({ openUserFiles }) => openUserFiles(files),
    () =>
      notify({
        tone: 'problem',
        message: 'Winnow did not load in full, so nothing was opened. Reload the page.',
      }),
  );
}
