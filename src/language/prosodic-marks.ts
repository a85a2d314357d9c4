// The marks that show syllables and feet.
import type { Inventory } from './inventory';

export const [DOT, FOOT_OPENS, FOOT_CLOSES, MAIN_STRESS, SECONDARY_STRESS] = ['.', '(', ')', 'ˈ', 'ˌ'];
export const STRESS_MARKS = [MAIN_STRESS, SECONDARY_STRESS];
const FOOT_MARKS = [FOOT_OPENS, FOOT_CLOSES, ...STRESS_MARKS];

/** The marks that these keywords of Gen's lines declare. */
export function prosodicMarks(keywords: ReadonlySet<string>): string[] {
  if (keywords.has('feet')) return [DOT, ...FOOT_MARKS];
  return keywords.has('syllables') ? [DOT] : [];
}

/** A dot beside a bracket is not printed, nor is any dot between single segments. */
export function isPrinted(prosody: Inventory['prosody'], symbols: readonly string[], at: number): boolean {
  if (!prosody || symbols[at] !== DOT) return true;
  const isBracket = (name: string | undefined): boolean => name === FOOT_OPENS || name === FOOT_CLOSES;
  return (
    !prosody.singleSegments && !(prosody.feet && (isBracket(symbols[at - 1]) || isBracket(symbols[at + 1])))
  );
}
