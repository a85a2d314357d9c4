import './row-grid.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useId, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useScale } from './useScale';
import { useSteady } from './useSteady';

export type GridRow = HTMLAttributes<HTMLDivElement> & Record<`data-${string}`, unknown>;

interface Props extends HTMLAttributes<HTMLDivElement> {
  count: number;
  /** The height of a row in type of the usual size. Styles have the true height as `--row-height`. */
  rowPx: number;
  /** The index of the selected row, or -1. */
  place: number;
  /** The selected row is scrolled into sight whenever this changes. */
  selection: unknown;
  headings: ReactNode;
  /** A row that has `onClick` can be selected. */
  row(index: number): GridRow;
}

/** A long table of which only the rows in sight are drawn. The grid itself takes the focus. */
export function RowGrid({ count, rowPx, place, selection, headings, row, ...attributes }: Props) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const height = Math.round(rowPx * useScale());
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    // A new key makes the virtualizer take the new height.
    getItemKey: useCallback((index: number) => index * height, [height]),
    paddingStart: height,
    scrollPaddingStart: height,
    overscan: 8,
  });
  const reveal = useSteady(() => place >= 0 && rows.scrollToIndex(place));
  useEffect(() => {
    reveal();
    // A selection may make room for its details, and so shorten the grid.
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(reveal)));
    return () => cancelAnimationFrame(frame);
  }, [reveal, selection]);
  const inSight = rows.getVirtualItems();
  const sizes = { height: rows.getTotalSize(), '--row-height': `${height}px` };

  return (
    <div
      {...attributes}
      ref={scroller}
      role="grid"
      aria-rowcount={count + 1}
      aria-activedescendant={inSight.some(({ index }) => index === place) ? id + place : undefined}
      tabIndex={0}
    >
      <div role="rowgroup" style={sizes}>
        <div role="row" aria-rowindex={1} className="grid-headings">
          {headings}
        </div>
        {inSight.map(({ index, start }) => {
          const own = row(index);
          return (
            <div
              key={index}
              {...own}
              id={id + index}
              role="row"
              aria-rowindex={index + 2}
              aria-selected={own.onClick && index === place}
              style={{ top: start }}
            />
          );
        })}
      </div>
    </div>
  );
}

export function PlainHeadings({ titles }: { titles: readonly string[] }) {
  return titles.map((title) => (
    <span key={title} role="columnheader">
      {title}
    </span>
  ));
}
