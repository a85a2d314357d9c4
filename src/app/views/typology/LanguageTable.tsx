import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { sum } from '../../../util/collections';
import { outcomeText, shareText, type Language, type TypologyInput } from '../../../theory/typology/results';
import { Icon } from '../../ui/Icon';
import { useVisibleColumns, type VisibleColumns } from './useVisibleColumns';

const ROW_HEIGHT = 32;

interface Props {
  inputs: TypologyInput[];
  languages: Language[];
  /** Indices of the languages to show, in order. */
  shown: number[];
  current: number;
  /** The outcome that each filtered input must have. */
  filters: ReadonlyMap<number, number>;
  setFilter(input: number, outcome: number | undefined): void;
  byShare: boolean;
  setByShare(byShare: boolean): void;
  choose(language: Language): void;
}

/** Only the rows and columns in sight are in the page. */
export function LanguageTable(props: Props) {
  const { inputs, languages, shown, current, filters, choose } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const sight = useVisibleColumns(inputs, scroller);
  const rows = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const items = rows.getVirtualItems();
  const gap = (height: number) => height > 0 && <tr aria-hidden style={{ height }} />;
  const widths = [...sight.leading, sight.before, ...sight.columns.map(({ width }) => width), sight.after];

  return (
    <div className="language-frame">
      <div className="language-scroll" ref={scroller}>
        <table
          className="languages"
          aria-label="Languages"
          aria-rowcount={shown.length + 1}
          aria-colcount={inputs.length + sight.leading.length}
          style={{ width: sum(widths) }}
        >
          <colgroup>
            {widths.map((width, at) => (
              <col key={at} style={at < widths.length - 1 ? { width } : undefined} />
            ))}
          </colgroup>
          <thead>
            <Headings {...props} sight={sight} />
          </thead>
          <tbody>
            {gap(items.at(0)?.start ?? 0)}
            {items.map(({ index }) => (
              <tr
                key={shown[index]}
                ref={sight.hasTallRows ? rows.measureElement : undefined}
                data-index={index}
                aria-rowindex={index + 2}
                data-current={shown[index] === current || undefined}
                style={{ height: ROW_HEIGHT }}
                onClick={() => choose(languages[shown[index]])}
              >
                <LanguageCells
                  language={languages[shown[index]]}
                  number={shown[index] + 1}
                  isCurrent={shown[index] === current}
                  sight={sight}
                />
              </tr>
            ))}
            {gap(rows.getTotalSize() - (items.at(-1)?.end ?? 0))}
          </tbody>
        </table>
        {shown.length === 0 && filters.size > 0 && (
          <p className="muted">No language has all of these winners.</p>
        )}
      </div>
    </div>
  );
}

const columnIndex = ({ leading }: VisibleColumns, input: number): number => leading.length + input + 1;
const OUT_OF_SIGHT = <td className="out-of-sight" aria-hidden />;

function Headings({ sight, filters, setFilter, byShare, setByShare }: Props & { sight: VisibleColumns }) {
  return (
    <tr aria-rowindex={1}>
      <th scope="col">Language</th>
      <th scope="col" aria-sort={byShare ? 'descending' : undefined}>
        <button title="Sort by the share of all total orders" onClick={() => setByShare(!byShare)}>
          Share {byShare && <Icon name="down" />}
        </button>
      </th>
      {OUT_OF_SIGHT}
      {sight.columns.map(({ input, column }) => (
        <th key={input} scope="col" aria-colindex={columnIndex(sight, input)}>
          <span className="form">{column.heading}</span>
          <Filter column={column} value={filters.get(input)} set={(outcome) => setFilter(input, outcome)} />
        </th>
      ))}
      {OUT_OF_SIGHT}
    </tr>
  );
}

interface CellsProps {
  language: Language;
  number: number;
  isCurrent: boolean;
  sight: VisibleColumns;
}

function LanguageCells({ language, number, isCurrent, sight }: CellsProps) {
  return (
    <>
      <th scope="row">
        <button aria-label={`Apply language ${number}`} aria-pressed={isCurrent}>
          <Icon name="hand" />
          {number}
        </button>
      </th>
      <td className="share" title={`${BigInt(language.rankings).toLocaleString('en')} of the total orders`}>
        {shareText(language.share)}
      </td>
      {OUT_OF_SIGHT}
      {sight.columns.map(({ input, column: { outcomes, attested, alsoAttested = [] } }) => (
        <td key={input} className="form" aria-colindex={columnIndex(sight, input)}>
          {outcomeText(outcomes[language.outcomes[input]])}
          {[attested, ...alsoAttested].includes(language.outcomes[input]) && (
            <span className="attested-mark" role="img" aria-label="attested" title="Attested">
              <Icon name="check" />
            </span>
          )}
        </td>
      ))}
      {OUT_OF_SIGHT}
    </>
  );
}

interface FilterProps {
  column: TypologyInput;
  value?: number;
  set(outcome?: number): void;
}

function Filter({ column, value, set }: FilterProps) {
  return (
    <select
      className="field form"
      aria-label={`Winner for ${column.heading}`}
      data-set={value !== undefined || undefined}
      value={value ?? ''}
      onChange={({ target }) => set(target.value === '' ? undefined : Number(target.value))}
    >
      <option value="">any</option>
      {column.outcomes.map((outcome, index) => (
        <option key={index} value={index}>
          {outcomeText(outcome)}
        </option>
      ))}
    </select>
  );
}
