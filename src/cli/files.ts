// Reads and writes the files that the user names on the command line.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { assumedWarning, checkSize, decodeText, MAX_FILE_BYTES, UnreadableFile } from '../formats/decode';
import { importFiles, type UserFile } from '../formats/import';
import { decodeLink, isLink, type Link } from '../formats/link';
import type { Spread } from '../formats/sheet/priors';
import { decodePieces, PIECE_BYTES, type Piece } from '../formats/word-list';
import { type Context, mistake } from './context';

/** An analysis as text. One that came from a link keeps the link's settings. */
export interface Document extends Link {
  /** How messages name it. */
  name: string;
}

const STANDARD_INPUT = '-';

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file. Check its name, and the folder that you are in.',
  ENOTDIR: 'There is no such file. Check the folders in its name.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'You do not have permission to read this file.',
  ENAMETOOLONG: 'This is too long for the name of a file, and is not a link.',
};

/**
 * Reads FILE: a file of any format, a link, or a file that holds only a link.
 * @param companions files that add to it, such as its a-priori table
 */
export async function readDocument(
  file: string,
  context: Context,
  companions: readonly string[] = [],
  spread?: Spread,
): Promise<Document> {
  const isAddress = (isLink(file) || /^https?:\/\//.test(file)) && !existsSync(file);
  if (isAddress && companions.length === 0) return openLink('link', file);
  const files: UserFile[] = [];
  for (const path of [file, ...companions]) {
    files.push({ name: nameOf(path), bytes: await naming(path, () => readBytes(path, MAX_FILE_BYTES)) });
  }
  const { analyses, reports } = await importFiles(files, spread);
  for (const { file, severity, message, place, asksSpread } of reports) {
    if (asksSpread) throw mistake(file, `${message} Or give “--priors sd” or “--priors variance”.`);
    if (severity === 'error') throw mistake(place ? `${file}:${place.line}:${place.column}` : file, message);
    context.warn(file, message);
  }
  const [{ name, text }, other] = analyses;
  if (other) throw mistake(other.name, 'This file has tableaux of its own. Convert one such file at a time.');
  return isLink(text) ? openLink(name, text) : { name, text };
}

export function readText(file: string, context: Context, limit = MAX_FILE_BYTES): Promise<string> {
  return naming(file, async () => {
    const { text, assumed } = decodeText(await readBytes(file, limit), limit);
    if (assumed) context.warn(nameOf(file), assumedWarning(assumed));
    return text;
  });
}

/** A text of any length, in pieces of whole lines. */
export async function* readPieces(file: string, context: Context): AsyncGenerator<Piece> {
  let warned = false;
  try {
    for await (const piece of decodePieces(chunksOf(file))) {
      if (piece.assumed && !warned) context.warn(nameOf(file), assumedWarning(piece.assumed));
      warned ||= piece.assumed !== undefined;
      yield piece;
    }
  } catch (error) {
    throw named(file, error);
  }
}

export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a), statSync(b)];
    return first.isFile() && first.ino === second.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}

export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch(({ code }: NodeJS.ErrnoException) => {
    const advice = 'Check that its folder exists, and that you may write there.';
    throw mistake(
      path,
      code === 'EISDIR' ? READ_ERRORS.EISDIR : `This file could not be written (${code}). ${advice}`,
    );
  });
}

/** Puts the file's name to whatever is wrong with it. */
async function naming<T>(file: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw named(file, error);
  }
}

function named(file: string, error: unknown): unknown {
  return error instanceof UnreadableFile ? mistake(nameOf(file), error.message) : error;
}

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? 'stdin' : file;
}

/** Reads in pieces, because a pipe does not know its size. */
async function readBytes(file: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    size += chunk.length;
    checkSize(size, limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === STANDARD_INPUT ? process.stdin : createReadStream(file, { highWaterMark: PIECE_BYTES });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new UnreadableFile(READ_ERRORS[code] ?? `This file could not be read (${message}).`) : error;
  }
}

function openLink(name: string, address: string): Document {
  const decoded = decodeLink(address);
  if (!decoded.ok) throw mistake(name, decoded.message);
  // Control characters in a stranger's text would be commands to the terminal.
  const text = decoded.link.text.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}/gu, '\uFFFD');
  return { ...decoded.link, name, text };
}
