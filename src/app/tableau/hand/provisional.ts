import { PLUS, type Sheet } from '../../../gen/listed/sheet';
import { showForm } from '../../../theory/forms';
import type { Tableau, TableauRow } from '../../../theory/results';
import { sum } from '../../../util/collections';

/**
 * The tableau of a text that the engine has yet to answer for, so that typing can go straight on in a new row or
 * column. The hand and the shading stay as they were until it does.
 */
export function provisional(sheet: Sheet, old: Tableau): Tableau {
  const { table, lanes } = sheet;
  const columns = lanes.map((lane) => {
    const constraints = sheet.namesIn(lane);
    const comparison = { by: 'count' as const };
    return { name: constraints.join(PLUS), constraints, description: '', comparison, stratum: lane.stratum };
  });
  const rows = table.listed.map(({ output, frequency, marks }, place): TableauRow => {
    const before = table.listed.length < old.rows.length ? undefined : old.rows.at(place);
    const cells = lanes.map(({ constraints }, column) => {
      const count = sum(constraints.map((index) => marks[index]));
      const cell = before?.cells.at(column);
      return cell?.count === count ? cell : { count, violations: [], shaded: cell?.shaded ?? false };
    });
    const roles = before?.roles.filter((role) => role !== 'attested') ?? [];
    return {
      id: `${place} ${output}`,
      output,
      pieces: output === '' ? [] : [{ text: output, change: 'kept' }],
      roles: table.rows[place].attested ? [...roles, 'attested'] : roles,
      frequency: frequency || undefined,
      bounding: before?.bounding,
      cells,
    };
  });
  return { ...old, heading: `/${showForm(table.input)}/`, columns, rows };
}
