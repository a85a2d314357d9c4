import './chart.css';
import { useMemo, type ReactNode } from 'react';
import type { ListedRule, Listing, Printed } from '../../../grammars/listing';
import { counted } from '../../../language/text';
import type { Drawing, Layer } from '../../drawing/drawing';
import { Figure } from '../../drawing/Figure';
import { useFontReady } from '../../drawing/measure';
import { useIsPhone } from '../../styles/media';
import { LINE, plain, widthOf, writeLine } from './lines';
import { Parts } from './Parts';

const MOST_DRAWN = 60;
const LINES_IN_A_COLUMN = 20;
const NUMBER_WIDTH = 36;
const COLUMN_GAP = 36;

export interface Section {
  title: string;
  listing: Listing;
  /** Whether its rules are no more. */
  isCut?: boolean;
}

interface Props {
  name: string;
  /** Keep them in `useMemo`. */
  sections: Section[];
  children?: ReactNode;
}

/** Grammars side by side, as a figure or as tables. */
export function GrammarFigure({ name, sections, children }: Props) {
  const fontReady = useFontReady();
  const isNarrow = useIsPhone();
  const isLong = sections.some(({ listing }) => listing.total > MOST_DRAWN);
  const drawing = useMemo(
    () => (fontReady && !isLong ? drawingOf(sections, isNarrow) : undefined),
    [fontReady, isLong, isNarrow, sections],
  );
  return (
    <Figure
      name={name}
      drawing={drawing}
      undrawable={isLong ? 'There are too many rules to draw, so here they are as a table.' : undefined}
      text={() => sections.map((section) => <RuleTable key={section.title} {...section} />)}
    >
      {children}
      {sections.some(({ listing }) => listing.hasHelpers) && (
        <span>An X stands for part of a long rule.</span>
      )}
      {sections.some(({ listing }) => listing.hasSkips) && (
        <span>… is any run of pairs that the grammar skips.</span>
      )}
    </Figure>
  );
}

function ruleParts({ head, components }: ListedRule): Printed[] {
  const strings = components.map((parts) => (parts.length > 0 ? parts : [plain('∅')]));
  const isTuple = strings.length > 1;
  const body = strings.flatMap((parts, index) =>
    isTuple ? [plain(index === 0 ? '⟨' : ','), ...parts] : parts,
  );
  return [plain(head), plain('→'), ...body, ...(isTuple ? [plain('⟩')] : [])];
}

function RuleTable({ title, listing: { rules, total }, isCut }: Section) {
  return (
    <table>
      <caption>
        {title} ({total > rules.length && `the first ${rules.length.toLocaleString('en')} of `}
        {counted(total, 'rule')})
      </caption>
      <tbody>
        {rules.map((rule) => (
          <tr key={rule.number}>
            <th scope="row">{rule.number}</th>
            <td className={isCut ? 'form chart-cut' : 'form'}>
              <Parts parts={ruleParts(rule)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** In columns side by side, or on a phone one under another. */
function drawingOf(sections: readonly Section[], isNarrow: boolean): Drawing {
  const length = isNarrow ? MOST_DRAWN : LINES_IN_A_COLUMN;
  const size = { width: 0, height: 0 };
  const columns = sections.flatMap(({ title, listing, isCut }) =>
    Array.from({ length: Math.max(1, Math.ceil(listing.rules.length / length)) }, (_, index) => {
      const rules = listing.rules.slice(index * length, (index + 1) * length);
      const heading = [plain(index === 0 ? title : '')];
      const x = isNarrow || size.width === 0 ? 0 : size.width + COLUMN_GAP;
      const top = isNarrow ? size.height : 0;
      const widths = rules.map((rule) => NUMBER_WIDTH + widthOf(ruleParts(rule)));
      size.width = Math.max(size.width, x + Math.max(widthOf(heading) * 1.1, ...widths) + 4);
      size.height = Math.max(size.height, top + (rules.length + 1.4) * LINE);
      return { heading, rules, isCut, x, top };
    }),
  );

  function draw(layer: Layer) {
    for (const { heading, rules, isCut, x, top } of columns) {
      writeLine(layer, { x, y: top }, heading, 'chart-title');
      rules.forEach((rule, line) => {
        const y = top + (line + 1.2) * LINE;
        writeLine(layer, { x, y }, [plain(`(${rule.number})`)], 'chart-faint');
        writeLine(layer, { x: x + NUMBER_WIDTH, y }, ruleParts(rule), isCut ? 'chart-cut' : '');
      });
    }
  }

  return { ...size, draw };
}
