// The columns of the table of languages: how wide each is, and which are in sight.
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useMemo, type RefObject } from 'react';
import { sum } from '../../../util/collections';
import { outcomeText, type TypologyInput } from '../../../theory/typology/results';
import { textWidth, useFontReady } from '../../drawing/measure';
import { useScale } from '../../ui/useScale';

// These sizes are for type of the usual size.
/** Of the columns for the number and the share. */
const LEADING_PX = [84, 76];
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
export interface VisibleColumns {
  columns: { input: number; column: TypologyInput; width: number }[];
  /** The widths of the columns that are always there. */
  leading: number[];
  before: number;
  after: number;
  /** Whether a row may be taller than usual, since the type is large or some outcome wraps. */
  hasTallRows: boolean;
}

export function useVisibleColumns(
  inputs: TypologyInput[],
  scroller: RefObject<HTMLElement | null>,
): VisibleColumns {
  const isFontReady = useFontReady();
  const scale = useScale();
  const widths = useMemo(
    () => inputs.map((input) => (isFontReady ? widthOf(input) : COLUMN_PX.least)),
    [inputs, isFontReady],
  );
  const leading = LEADING_PX.map((width) => width * scale);
  const start = sum(leading);
  const across = useVirtualizer({
    horizontal: true,
    count: inputs.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths[index] * scale,
    // A new key makes the virtualizer take the new width.
    getItemKey: useCallback((index: number) => `${index} ${widths[index] * scale}`, [widths, scale]),
    paddingStart: start,
    overscan: 2,
  });
  const items = across.getVirtualItems();
  return {
    columns: items.map(({ index, size }) => ({ input: index, column: inputs[index], width: size })),
    leading,
    before: (items.at(0)?.start ?? start) - start,
    after: across.getTotalSize() - (items.at(-1)?.end ?? start),
    hasTallRows: scale > 1 || widths.includes(COLUMN_PX.most),
  };
}
