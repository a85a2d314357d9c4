// Hidden structure: the groups of marks that an attested form or a `try` row may leave out.
import type { Word } from './document';
import type { Inventory } from './inventory';
import * as mistake from './mistakes/hidden';
import { statementsOf, type Outline } from './outline';
import { DOT, FOOT_CLOSES, FOOT_OPENS, STRESS_MARKS } from './prosodic-marks';
import { unquote } from './quotes';

const NONE = 'none';
const BRACKETS = [FOOT_OPENS, FOOT_CLOSES];

/** What a written form does not say of the candidates that it fits. */
export interface Openness {
  /** They may have these marks anywhere. */
  marks: readonly string[];
  /** They may have a dot that is not written before one of these symbols, or after one of those. */
  dotBefore: readonly string[];
  dotAfter: readonly string[];
}

export class HiddenStructure {
  private readonly groups: string[][];

  constructor(
    outline: Outline,
    private readonly inventory: Inventory,
  ) {
    const written = readGroups(outline, inventory);
    this.groups = written ? [...prosodicGroups(inventory), ...written] : [];
  }

  /** Undefined if a form with these symbols stands for itself alone. */
  leftOpenBy(symbols: readonly string[]): Openness | undefined {
    const shown = new Set(symbols);
    const marks = this.groups.filter((group) => !group.some((mark) => shown.has(mark))).flat();
    const { prosody } = this.inventory;
    if (!prosody) return marks.length > 0 ? { marks, dotBefore: [], dotAfter: [] } : undefined;
    const dotBefore = prosody.singleSegments ? [...shown] : [...BRACKETS, ...STRESS_MARKS];
    return { marks, dotBefore, dotAfter: BRACKETS };
  }
}

function prosodicGroups({ prosody }: Inventory): string[][] {
  if (!prosody) return [];
  return prosody.feet ? [[DOT], BRACKETS, STRESS_MARKS] : [[DOT]];
}

/** Undefined for `hidden none`. */
function readGroups(outline: Outline, inventory: Inventory): string[][] | undefined {
  const { document } = outline;
  const lists = statementsOf(outline, 'hidden').map(({ keyword, rest }) => {
    const words = document.words(rest);
    if (words.length === 0) document.error(mistake.nothingHidden(keyword));
    return words;
  });
  const none = lists.flat().find(({ text }) => text === NONE);
  if (none) {
    if (lists.flat().some(({ text }) => text !== NONE)) document.error(mistake.noneBesideGroups(none));
    return undefined;
  }
  const marks = [...inventory.marks].map((mark) => inventory.names[mark]);
  const grouped = new Set<string>();
  const read = (word: Word): void => {
    if (marks.includes(word.text)) document.use('mark', word.text, word);
    else if (inventory.numberOf(word.text) !== undefined) document.error(mistake.hiddenSegment(word));
    else document.error(mistake.unknownHiddenMark(word, marks));
    if (grouped.has(word.text)) document.error(mistake.markInTwoGroups(word));
  };
  return lists.map((list) => {
    const words = list.map((word) => ({ ...word, text: unquote(word.text) }));
    words.forEach(read);
    for (const { text } of words) grouped.add(text);
    return words.map(({ text }) => text);
  });
}
