// A link's fragment is `vVERSION.LENGTH.DATA`. In version 1, DATA spells a four-byte checksum and then, deflated,
// a line of JSON settings followed by the text. It uses only letters and digits, which no mail or chat program
// takes for markup or for the end of a sentence. LENGTH counts them, and so tells a cut from other damage.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { MAX_FILE_BYTES, MEGABYTE } from './decode';

// Browsers and Node both have these; the core is compiled with the types of neither.
declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

export interface Link {
  text: string;
  /** The index of the selected input. */
  input?: number;
  view?: string;
  /** These two are named in modes.ts. */
  mode?: string;
  hide?: string;
}

export type DecodedLink = { ok: true; link: Link } | { ok: false; message: string };

/** Past this many characters, mail and chat programs are likely to cut a link off. */
export const LONG_LINK = 8000;

const VERSION = 1;
const CHECKSUM_BYTES = 4;
const MAX_INFLATED = MAX_FILE_BYTES + 1024;
/** Deflated bytes grow at most about 1,000 times, so a step this long overshoots the limit by little. */
const INFLATE_STEP = 1024;
/** Base64 characters that are spelled as Z and their index here. */
const ESCAPED = 'Z+/';

const ASK_AGAIN = 'Copy the whole link again, or ask its sender for the .ot file.';
const NOT_A_LINK = `This address holds no analysis: the part after # is missing or is not Winnow’s. ${ASK_AGAIN}`;
const CUT_OFF = `This link was cut off before its end. ${ASK_AGAIN}`;
const DAMAGED = `This link was damaged on its way here. ${ASK_AGAIN}`;
const TOO_NEW =
  'This link was made by a newer version of Winnow. Reload the page or update Winnow to open it.';
const TOO_LARGE = `This link holds more than ${MAX_FILE_BYTES / MEGABYTE} MB of text, the most that Winnow reads.`;

/** The fragment, without its `#`. */
export function encodeLink({ text, input, view, mode, hide }: Link): string {
  const deflated = deflateSync(strToU8(`${JSON.stringify({ input, view, mode, hide })}\n${text}`), {
    level: 9,
  });
  const bytes = new Uint8Array(CHECKSUM_BYTES + deflated.length);
  new DataView(bytes.buffer).setUint32(0, checksum(deflated));
  bytes.set(deflated, CHECKSUM_BYTES);
  const data = spell(bytes);
  return `v${VERSION}.${data.length}.${data}`;
}

/** Whether this is meant as a link to an analysis, whole or not. */
export function isLink(text: string): boolean {
  return fragmentOf(text) !== undefined;
}

export function decodeLink(fragmentOrUrl: string): DecodedLink {
  const fragment = fragmentOf(fragmentOrUrl);
  if (fragment === undefined) return refusal(NOT_A_LINK);
  const [version, length, ...rest] = fragment.slice(1).split('.');
  if (Number(version) > VERSION) return refusal(TOO_NEW);
  const data = rest.join('').replace(/[^A-Za-z0-9]/g, '');
  if (data === '' || data.length < Number(length)) return refusal(CUT_OFF);
  try {
    return unpack(unspell(data.slice(0, Number(length))));
  } catch {
    return refusal(DAMAGED);
  }
}

function refusal(message: string): DecodedLink {
  return { ok: false, message };
}

/** Undoes brackets, wrapped and quoted lines, and the percent signs of a mail service's redirection. */
function fragmentOf(text: string): string | undefined {
  const opened = text.replace(/^[\s<>(["'“‘]+/, '');
  if (!/^(?:https?:|file:|(?:\S*#)?v\d)/i.test(opened)) return undefined;
  const plain = opened
    .replace(/%(?:25)*([0-9A-F]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\s>]/g, '');
  const found = /(?:^|#)(v\d+(?:$|\.\d*$|\.\d+\.))/.exec(plain);
  return found ? plain.slice(found.index).replace(/^#/, '') : undefined;
}

function unpack(bytes: Uint8Array): DecodedLink {
  const deflated = bytes.subarray(CHECKSUM_BYTES);
  if (new DataView(bytes.buffer).getUint32(0) !== checksum(deflated)) return refusal(DAMAGED);
  const content = inflateWithinLimit(deflated);
  if (content === undefined) return refusal(TOO_LARGE);
  const lineEnd = content.indexOf('\n');
  if (lineEnd < 0) return refusal(DAMAGED);
  const { input, view, mode, hide }: Record<string, unknown> = JSON.parse(content.slice(0, lineEnd));
  const link: Link = { text: content.slice(lineEnd + 1) };
  if (typeof input === 'number' && Number.isSafeInteger(input) && input >= 0) link.input = input;
  if (typeof view === 'string') link.view = view;
  if (typeof mode === 'string') link.mode = mode;
  if (typeof hide === 'string') link.hide = hide;
  return { ok: true, link };
}

function inflateWithinLimit(deflated: Uint8Array): string | undefined {
  const inflated = new Uint8Array(MAX_INFLATED);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length <= MAX_INFLATED) inflated.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < deflated.length; at += INFLATE_STEP) {
    stream.push(deflated.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= deflated.length);
    if (size > MAX_INFLATED) return undefined;
  }
  return strFromU8(inflated.subarray(0, size));
}

/** 32-bit FNV-1a. */
function checksum(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

function spell(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true))
    .replaceAll('=', '')
    .replace(/[Z+/]/g, (character) => `Z${ESCAPED.indexOf(character)}`);
}

function unspell(data: string): Uint8Array {
  return strToU8(atob(data.replace(/Z([012])/g, (_, index: string) => ESCAPED[Number(index)])), true);
}
