/** A long number by its first two digits and its power of ten. */
export function roughNumber(digits: string): string {
  const power = [...String(digits.length - 1)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
  return `about ${digits[0]}.${digits[1]} × 10${power}`;
}

export function shownTitle(title: string | undefined): string {
  return title || 'Untitled analysis';
}

/** A list of feature structures cut before each, so that a line can break there. Any other heading stays whole. */
export function structuresIn(heading: string): string[] {
  return heading.split(/(?<=\] )(?=\[)/);
}
