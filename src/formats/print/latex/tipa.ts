// Unicode to tipa. Symbols go by name and not by tipa's shortcuts, so a capital or a digit stays what it is.
import { codePointOf } from '../../../language/text';
import { escapeLatex } from './escape';
import { ACCENTS, DIACRITICS, SYMBOLS, TIES } from './tipa-symbols';

const CLUSTER = /[ -~]+(?!\p{M})|(?:\P{M}\p{M}*[\u0361\u035C]\p{M}*)*\P{M}\p{M}*|\p{M}+/gu;
const UNRELEASED = '\u031A';
const LOWERED = /[\u1D62-\u1D6A\u2080-\u209C\u2C7C]/;
const RAISED = /[\p{Lm}²³¹ª\u2070-\u207E]/u;

/** A symbol that tipa lacks is added to `lacking`, and printed as its Unicode number in a box. */
export function toTipa(text: string, lacking: Set<string>): string {
  function placeholder(symbol: string): string {
    lacking.add(symbol);
    return `\\fbox{\\tiny ${codePointOf(symbol)}}`;
  }

  function letter(symbol: string): string {
    const known = symbol <= '~' ? escapeLatex(symbol) : SYMBOLS.get(symbol);
    if (known !== undefined) return known;
    const plain = symbol.normalize('NFKC');
    if (plain > '~' && !SYMBOLS.has(plain)) return placeholder(symbol);
    if (LOWERED.test(symbol)) return `\\textsubscript{${letter(plain)}}`;
    return RAISED.test(symbol) ? `\\textsuperscript{${letter(plain)}}` : placeholder(symbol);
  }

  function withMark(written: string, mark: string): string {
    const place = ACCENTS.findIndex(([accent]) => accent === mark);
    if (place >= 0) {
      const dotless = written.replace(/(?<=^|\{)([ij])(?=$|\})/, '\\$1');
      if (/^[A-Za-z]$/.test(written)) return `${ACCENTS[place][1]}{${dotless}}`;
      return `\\tipaupperaccent{${place}}{${dotless}}`;
    }
    if (mark === UNRELEASED) return `${written}\\textcorner{}`;
    const command = DIACRITICS.get(mark);
    return command ? `${command}{${written}}` : written + placeholder(mark);
  }

  function cluster(symbols: string): string {
    if (/^[ -~]*$/.test(symbols)) return escapeLatex(symbols);
    const [, before, tie, after] = /^(.*?)([\u0361\u035C])(.*)$/u.exec(symbols) ?? [];
    if (tie) return `${TIES.get(tie)}{${cluster(before)}${cluster(after)}}`;
    const [base, ...marks] = /^\p{M}/u.test(symbols) ? ['\u00A0', ...symbols] : symbols;
    const whole = SYMBOLS.get(symbols.normalize('NFC'));
    return whole ?? marks.reduce(withMark, letter(base));
  }

  return text.normalize('NFD').replace(CLUSTER, cluster);
}
