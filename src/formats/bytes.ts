export function joinBytes(pieces: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** How a zip archive starts, such as an .xlsx or .docx file, and how the older .xls and .doc do. */
export const ZIP = 'PK\x03\x04';
export const OLD_OFFICE = '\xD0\xCF\x11\xE0';

/** @param signature a character for each byte */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}
