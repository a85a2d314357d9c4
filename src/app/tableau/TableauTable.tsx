import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import type { Column, Tableau } from '../../theory/results';
import { useStore } from '../store';
import { pointAtConstraint } from '../ui/pointing';
import { drawTableau, markSelectedRow } from './draw';
import { withMotion } from './motion';
import { toggleSplit, useSplit } from './split';

function pointAt(column: Column | null) {
  pointAtConstraint(column?.constraints[0]);
}

function selectRow(id: string) {
  const state = useStore.getState();
  state.selectRow(state.selectedRow === id ? null : id);
}

interface Props {
  tableau: Tableau;
  comparative: boolean;
  /** For a tableau by hand: what it adds to the table after each drawing, and what it makes of the pointer. */
  editing?: {
    extras(table: HTMLTableElement): void;
    onClick(event: MouseEvent): void;
    onMouseDown(event: MouseEvent): void;
  };
  children?: ReactNode;
}

/** React makes the empty table, and D3 owns all that is in it. */
export function TableauTable({ tableau, comparative, editing, children }: Props) {
  const extras = editing?.extras;
  const ref = useRef<HTMLTableElement>(null);
  const drawnInput = useRef<string>(undefined);
  const selectedRow = useStore((state) => state.selectedRow);
  const split = useSplit();

  useLayoutEffect(() => {
    const table = ref.current;
    if (!table) return;
    const draw = () => {
      drawTableau(table, {
        tableau,
        comparative,
        split,
        isEdited: Boolean(extras),
        toggleSplit,
        pointAt,
        selectRow,
      });
      extras?.(table);
    };
    if (drawnInput.current === tableau.input) withMotion(table, draw);
    else draw();
    drawnInput.current = tableau.input;
  }, [tableau, comparative, split, extras]);

  useLayoutEffect(() => {
    if (ref.current) markSelectedRow(ref.current, selectedRow);
  }, [tableau, selectedRow]);

  return (
    <div className="tableau-scroll" onClick={editing?.onClick} onMouseDown={editing?.onMouseDown}>
      <table ref={ref} className="tableau" aria-label="Tableau">
        <thead>
          <tr>
            <th className="tableau-input" scope="col" />
          </tr>
        </thead>
        <tbody />
      </table>
      {children}
    </div>
  );
}
