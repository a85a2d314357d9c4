// Unpacks a workbook's XML, counting what comes out, since an archive's own figures for its sizes may be false.
import { Unzip, UnzipInflate } from 'fflate';
import { joinBytes } from '../bytes';
import { MEGABYTE, UnreadableFile } from '../decode';

const MAX_UNPACKED_BYTES = 64 * MEGABYTE;
const MAX_PARTS = 2000;
/** A piece can swell about a thousandfold before it is counted. */
const PIECE = 4096;

export function unpackXml(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  let failure: Error | undefined;
  const unzip = new Unzip((file) => {
    count++;
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, final) => {
      if (error) return void (failure = error);
      size += piece.length;
      pieces.push(piece);
      if (final) parts.set(file.name, pieces);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE) {
    unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    if (failure) throw failure;
    if (size > MAX_UNPACKED_BYTES || count > MAX_PARTS) {
      throw new UnreadableFile(
        `Unpacked, this workbook passes ${MAX_UNPACKED_BYTES / MEGABYTE} MB or ` +
          `${MAX_PARTS.toLocaleString('en')} parts, the most that Winnow reads. ` +
          'Save the sheet with the tableaux by itself.',
      );
    }
  }
  return Object.fromEntries([...parts].map(([name, pieces]) => [name, joinBytes(pieces)]));
}
