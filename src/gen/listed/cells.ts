// What may stand in a cell of a listed tableau, in the text or in a sheet.

export const MAX_MARKS = 999_999_999;

/** A blank, a number or stars. An `!` is passed over. Undefined for anything else. */
export function readMarks(cell: string): number | undefined {
  if (cell === '') return 0;
  if (/^[*∗][*∗! ]*$/.test(cell)) return cell.replace(/[! ]/g, '').length;
  const number = /^([-+−–]?)(\d{1,9}(?:\.\d{1,20})?|\.\d{1,20})(?:,0{1,2})?!?$/.exec(cell);
  if (!number) return undefined;
  return number[1] === '' || number[1] === '+' ? Number(number[2]) : 0 - Number(number[2]);
}

/** Zero is left blank. */
export function writeNumber(value: number): string {
  return value === 0 ? '' : String(value);
}
