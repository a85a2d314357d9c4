// The columns of the table of languages: how wide each is, and which are in sight.
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useMemo, type RefObject } from 'react';
import { sum } from '../../../automata/collections';
import { outcomeText, type TypologyInput } from '../../../theory/typology/results';
import { textWidth, useFontReady } from '../../drawing/measure';

/** Of the columns for the number and the share. */
export const LEADING_PX = [84, 76];
/** A long tie or a long input wraps, so that the other columns stay within reach. */
const COLUMN_PX = { least: 100, most: 340, aroundText: 46 };
const FORM_PX = 16.8;

/** A column is as wide as its longest outcome, so that it holds still as the rows scroll. */
function widthOf({ heading, outcomes }: TypologyInput): number {
  const longest = outcomes.map(outcomeText).reduce((a, b) => (b.length > a.length ? b : a), heading);
  const wanted = Math.ceil(textWidth(longest, FORM_PX)) + COLUMN_PX.aroundText;
  return Math.min(COLUMN_PX.most, Math.max(COLUMN_PX.least, wanted));
}

/** The inputs whose columns are in sight, and the width of the others on either side. */
export interface Sight {
  columns: { input: number; column: TypologyInput; width: number }[];
  before: number;
  after: number;
  /** Whether some outcome may take more than one line. */
  wraps: boolean;
}

export function useSight(inputs: TypologyInput[], scroller: RefObject<HTMLElement | null>): Sight {
  const isFontReady = useFontReady();
  const widths = useMemo(
    () => inputs.map((input) => (isFontReady ? widthOf(input) : COLUMN_PX.least)),
    [inputs, isFontReady],
  );
  // A new key makes the virtualizer take the new width.
  const keyOf = useCallback((index: number) => `${index} ${widths[index]}`, [widths]);
  const across = useVirtualizer({
    horizontal: true,
    count: inputs.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths[index],
    getItemKey: keyOf,
    paddingStart: sum(LEADING_PX),
    overscan: 2,
  });
  const items = across.getVirtualItems();
  return {
    columns: items.map(({ index, size }) => ({ input: index, column: inputs[index], width: size })),
    wraps: widths.includes(COLUMN_PX.most),
    before: (items.at(0)?.start ?? sum(LEADING_PX)) - sum(LEADING_PX),
    after: across.getTotalSize() - (items.at(-1)?.end ?? sum(LEADING_PX)),
  };
}
