// Turns the bytes of a user's file into text, whichever program saved it.
import { codePointOf } from '../language/text';
import { OLD_OFFICE, startsWith, ZIP } from './bytes';

// Browsers and Node both have this; the core is compiled with the types of neither.
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

export const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 4 * MEGABYTE;

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string;
  /** The name of the encoding, where it had to be guessed and some letters may be wrong. */
  assumed?: string;
}

/** Its message is written for the user. */
export class UnreadableFile extends Error {}

const SAVE_AS_TEXT = 'Save it as plain text (UTF-8), and open that.';
const SIGNATURES = [
  ['{\\rtf', 'a rich text (RTF) document'],
  ['%PDF-', 'a PDF document'],
  [ZIP, 'a word processor’s document, a workbook or a zip archive'],
  [OLD_OFFICE, 'a Word or Excel document'],
];

/** Bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1 when asked for this code page. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const REPLACEMENT = '\uFFFD';
const CONTROL = /[^\t-\r -\uFFFF]/;
const END_OF_FILE = '\x1A';

/** Throws `UnreadableFile` if the bytes are not text, or are more than `limit`. */
export function decodeText(bytes: Uint8Array, limit = MAX_FILE_BYTES, firstLine = 1): Decoded {
  checkSize(bytes.length, limit);
  const known = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new UnreadableFile(`This file is ${known[1]}, not plain text. ${SAVE_AS_TEXT}`);

  const wide = utf16Order(bytes);
  const decoded = wide ? { text: new TextDecoder(wide).decode(bytes) } : decodeNarrow(bytes);
  const whole = decoded.text.endsWith(END_OF_FILE) ? decoded.text.slice(0, -1) : decoded.text;
  const text = whole.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  refuseControlCharacters(text, firstLine);
  return { ...decoded, text };
}

/** A few are strays in a text, and many mean that it is no text at all. */
function refuseControlCharacters(text: string, firstLine: number): void {
  const first = text.search(CONTROL);
  if (first < 0) return;
  const sample = text.slice(Math.max(0, first - 500), first + 500);
  if (sample.split(CONTROL).length - 1 > sample.length / 20) {
    throw new UnreadableFile(`This file holds binary data, not plain text. ${SAVE_AS_TEXT}`);
  }
  const line = firstLine + text.slice(0, first).split('\n').length - 1;
  throw new UnreadableFile(
    `Line ${line} holds an invisible control character (${codePointOf(text[first])}). Delete that line and type it again.`,
  );
}

/** Throws `UnreadableFile` for a file that is too large, so that it need not be read first. */
export function checkSize(size: number, limit = MAX_FILE_BYTES): void {
  if (size <= limit) return;
  throw new UnreadableFile(
    `This file is larger than ${limit / MEGABYTE} MB, the most that Winnow reads. ` +
      'Check that it is the right file, or split it into smaller ones.',
  );
}

/** What to tell the user when `decodeText` had to guess. */
export function assumedWarning(assumed: string): string {
  return `This file is not valid Unicode, so it was read as ${assumed}. If letters look wrong, save it as UTF-8.`;
}

/** With no byte-order mark, spaces, line ends and Latin letters give UTF-16 away by their zero halves. */
export function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xFF\xFE')) return 'utf-16le';
  if (startsWith(bytes, '\xFE\xFF')) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((half) => sample.filter((byte, i) => byte === 0 && i % 2 === half).length);
  if (Math.abs(even - odd) <= Math.max(1, sample.length / 40)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeNarrow(bytes: Uint8Array): Decoded {
  const text = new TextDecoder('utf-8').decode(bytes);
  if (!text.includes(REPLACEMENT)) return { text };
  const spelledOut = bytes.filter(
    (byte, i) => byte === 0xef && bytes[i + 1] === 0xbf && bytes[i + 2] === 0xbd,
  );
  const damaged = text.length - text.replaceAll(REPLACEMENT, '').length - spelledOut.length;
  if (damaged === 0) return { text };
  const sound = text.replace(/[\s!-~]/g, '').length - damaged;
  if (sound > damaged) return { text, assumed: `UTF-8 with ${REPLACEMENT} for its damaged letters` };
  // Only programs for the Mac end their lines with a lone carriage return.
  if (text.includes('\r') && !text.includes('\n')) {
    return { text: new TextDecoder('macintosh').decode(bytes), assumed: 'Mac Roman' };
  }
  const western = new TextDecoder('windows-1252').decode(bytes);
  return {
    text: western.replace(/[\x80-\x9F]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]),
    assumed: 'Windows-1252',
  };
}
