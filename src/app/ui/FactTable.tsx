import { HeadingRow } from './HeadingRow';

export interface Facts {
  caption: string;
  headings: string[];
  rows: string[][];
}

/** Part of a figure, as text. */
export function FactTable({ caption, headings, rows }: Facts) {
  if (rows.length === 0) return null;
  return (
    <table>
      <caption>{caption}</caption>
      <HeadingRow headings={headings} />
      <tbody className="form">
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
