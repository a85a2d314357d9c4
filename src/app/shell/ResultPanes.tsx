import { useRef, type ReactNode } from 'react';
import { arrange, useLayout } from '../store/layout';
import { useIsPhone, useMedia } from '../styles/media';
import { TableauCard } from '../tableau/TableauCard';
import { Divider } from './Divider';
import { useTableauScroll } from './useTableauScroll';

const WIDE_WITHOUT_TEXT = '(min-width: 1000px) and (orientation: landscape)';
const WIDE_WITH_TEXT = '(min-width: 2300px)';

/** The tableau and the view, over or beside each other. A phone scrolls through both at their full height. */
export function ResultPanes({ view }: { view: ReactNode }) {
  const phone = useIsPhone();
  const beside = useMedia(useLayout((layout) => layout.textAway) ? WIDE_WITHOUT_TEXT : WIDE_WITH_TEXT);
  const choice = beside ? 'tableauWidth' : 'tableauHeight';
  const share = useLayout((layout) => (phone || !view ? null : layout[choice]));
  const pane = useRef<HTMLDivElement>(null);
  useTableauScroll(pane);

  /** A click in the view may change the tableau's rows, which must not pull the view from under the pointer. */
  function hold(held: boolean) {
    const box = pane.current;
    box?.style.setProperty('--held-height', held ? `${box.getBoundingClientRect().height}px` : null);
  }

  return (
    <div className="result-panes" data-beside={beside || undefined}>
      <div
        ref={pane}
        className="tableau-pane"
        style={share === null ? undefined : { flexBasis: `${share}%` }}
        data-chosen={share === null ? undefined : true}
      >
        <TableauCard />
      </div>
      {view && !phone && (
        <Divider label="Size of the tableau" upright={beside} setShare={(next) => arrange(choice, next)} />
      )}
      {view && (
        <div className="view-pane" onPointerDown={() => hold(true)} onPointerLeave={() => hold(false)}>
          {view}
        </div>
      )}
    </div>
  );
}
