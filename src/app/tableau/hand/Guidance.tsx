import { shown } from '../../../language/ipa/names';
import type { Editing } from './CellField';
import { ESCAPE, symbolsFor } from './symbols';

/** One line under the tableau: what happened last, or what can be typed in the cursor's cell. */
export function Guidance({ cursor, control, field }: Editing) {
  const { entry, isActive, isName, place, extent } = cursor;
  const { remark } = control;

  function insert(symbol: string) {
    const input = field.current;
    if (!input) return;
    const end = input.selectionEnd ?? 0;
    const escape = entry && ESCAPE.exec(input.value.slice(0, end));
    input.setRangeText(symbol, escape?.index ?? input.selectionStart ?? 0, end, 'end');
    cursor.setEntry({ text: input.value, isAmending: entry?.isAmending ?? false });
  }

  const keys = (symbols: string[]) =>
    symbols.map((symbol) => (
      <button key={symbol} className="symbol-key" tabIndex={-1} onClick={() => insert(symbol)}>
        {shown(symbol)}
      </button>
    ));

  function advice() {
    if (!isActive) return 'Click a cell and type, or paste a table into it.';
    if (isName)
      return (
        <>
          {keys(symbolsFor(entry?.text ?? ''))} <span className="more">or \esh</span>
        </>
      );
    if (extent.hasFrequencies && place.column === 1) return 'How often it is attested: 12, 0.3, 1/3 or 30%.';
    return <>{keys(['*'])} Type stars or a number. Winnow adds the ! and the shading.</>;
  }

  return (
    <div className="guidance">
      <span role="alert" className={remark?.isProblem ? 'bad' : undefined}>
        {remark?.message}
      </span>
      {remark && !remark.isProblem && (
        <button className="undo" onClick={() => control.history('undo')}>
          Undo
        </button>
      )}
      {!remark && advice()}
      <span id="cell-keys" hidden>
        Arrows, Tab and Enter move. F2 amends, Delete removes, and Space makes the row attested. Escape and
        then Tab leaves the tableau.
      </span>
    </div>
  );
}
