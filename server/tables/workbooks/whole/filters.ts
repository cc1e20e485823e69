import { attribute, editElements, elements, withAttribute } from '../writing/xml-text.ts';
import { type Area, areaName, parseArea } from './areas.ts';
import type { Moves } from './moves.ts';

/** Moves the filters in a sheet's or a table's XML. `after` is where a table's filter must lie. */
export function followFilters(xml: string, moves: Moves, after?: Area): string {
  // Excel's memory of the last sort would be untrue, and is not needed.
  return editElements(
    editElements(xml, 'sortState', () => ''),
    'autoFilter',
    (filter) => {
      const written = attribute(filter, 'ref');
      if (written === undefined) return filter;
      const before = parseArea(written);
      const area = after ?? moves.region(before);
      if (!area) return '';
      const idOf = (column: string): number => Number(attribute(column, 'colId'));
      const columns = elements(filter, 'filterColumn')
        .flatMap((column) => {
          const place = moves.columnsIn(before).place(before.left + idOf(column));
          return place === undefined ? [] : withAttribute(column, 'colId', place - area.left);
        })
        .sort((a, b) => idOf(a) - idOf(b));
      return editElements(withAttribute(filter, 'ref', areaName(area)), 'filterColumn', () => columns.shift() ?? '');
    },
  );
}
