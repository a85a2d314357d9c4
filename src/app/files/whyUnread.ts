import { UnreadableFile } from '../../formats/decode';

/** What to tell the user of an error met in reading their file. */
export function whyUnread(error: unknown): string {
  return error instanceof UnreadableFile ? error.message : 'Check that it is a file, and still there.';
}
