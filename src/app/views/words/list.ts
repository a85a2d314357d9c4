// The word list on the page. It outlasts a change of view, of ranking or of analysis, and is not saved.
import { create } from 'zustand';
import { assumedWarning, checkSize, MEGABYTE, UnreadableFile } from '../../../formats/decode';
import { decodePieces, wordsOf, type ListedWord } from '../../../formats/word-list';
import { whyUnread } from '../../files/whyUnread';
import { notify } from '../../store/messages';

/** Browsers cannot scroll through many more rows than this. */
const MOST_WORDS = 500_000;
const MOST_BYTES = 32 * MEGABYTE;
/** So little is read at a time that typing does not wait for it. */
const CHUNK_BYTES = 1 << 16;

export interface WordList {
  /** That of its file, if it came from one. */
  name?: string;
  words: ListedWord[];
}

/** `draft` is the text in the field, which shows while there is no list. */
export const useWordList = create<{ list: WordList | null; draft: string }>(() => ({
  list: null,
  draft: '',
}));

export async function* chunksOf(content: Blob): AsyncGenerator<Uint8Array> {
  for (let from = 0; from < content.size; from += CHUNK_BYTES) {
    yield new Uint8Array(await content.slice(from, from + CHUNK_BYTES).arrayBuffer());
  }
}

/** Makes a file or a pasted text the list. If it cannot be read, the user is told and the list stays as it was. */
export async function takeList(content: Blob, name?: string) {
  const called = name ?? 'The list';
  try {
    const { words, assumed } = await readList(content);
    useWordList.setState({ list: { name, words } });
    if (assumed) notify({ tone: 'problem', message: `${called}: ${assumedWarning(assumed)}` });
  } catch (error) {
    notify({ tone: 'problem', message: `${called} was not read. ${whyUnread(error)}` });
  }
}

async function readList(content: Blob): Promise<{ words: ListedWord[]; assumed?: string }> {
  checkSize(content.size, MOST_BYTES);
  const words: ListedWord[] = [];
  let assumed: string | undefined;
  for await (const piece of decodePieces(chunksOf(content))) {
    assumed ??= piece.assumed;
    for (const word of wordsOf(piece.text, piece.firstLine)) words.push(word);
    if (words.length > MOST_WORDS) {
      throw new UnreadableFile(
        `It has more than ${MOST_WORDS.toLocaleString('en')} words, the most that the page shows. ` +
          'Split it, or use the command “winnow eval”, which has no limit.',
      );
    }
  }
  if (words.length === 0) throw new UnreadableFile('It has no words in it.');
  return { words, assumed };
}
