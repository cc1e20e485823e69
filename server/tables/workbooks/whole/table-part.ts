import {
  attribute,
  editElements,
  editTexts,
  elements,
  prefixOf,
  withAttribute,
  withInside,
} from '../writing/xml-text.ts';
import { areaName } from './areas.ts';
import { followFilters } from './filters.ts';
import type { Follower, Site } from './follower.ts';
import type { ExcelTable } from './outline.ts';
import { onSheet } from './rewriting.ts';
import type { TableMove } from './table-moves.ts';

/** Excel repairs a table whose columns differ, in number or name, from the cells of its header. */
function withColumns(list: string, { columns }: TableMove): string {
  const old = elements(list, 'tableColumn');
  let lastId = old.reduce((most, column) => Math.max(most, Number(attribute(column, 'id'))), 0);
  const written = columns.map(({ name, from }) =>
    withAttribute(old[from ?? -1] ?? `<${prefixOf(list)}tableColumn id="${++lastId}"/>`, 'name', name),
  );
  return withAttribute(withInside(list, written.join('')), 'count', columns.length);
}

export function followTable(xml: string, table: ExcelTable, follower: Follower): string {
  const [move, moves] = [follower.tables.get(table), follower.moves.get(table.sheet)];
  let edited = xml;
  const site: Site = {
    sheet: table.sheet,
    table,
    what: () => onSheet(`a formula of the table “${table.name}”`, table.sheet),
  };
  if (move && moves) {
    const { area, hasTotals } = move;
    edited = editElements(edited, 'table', (whole) => {
      const placed = withAttribute(whole, 'ref', areaName(area));
      return hasTotals === table.hasTotals ? placed : withAttribute(placed, 'totalsRowCount');
    });
    if (moves.movesCells) edited = followFilters(edited, moves, { ...area, bottom: area.bottom - Number(hasTotals) });
    if (!move.keepsColumns) edited = editElements(edited, 'tableColumns', (list) => withColumns(list, move));
  }
  // A column's formula is written for the table's first row, whichever row that is.
  const relativeRows = move && move.area.top - table.area.top;
  edited = editTexts(edited, 'calculatedColumnFormula', (text) => follower.text(text, { ...site, relativeRows }));
  if (table.hasTotals && move?.hasTotals !== false)
    return editTexts(edited, 'totalsRowFormula', (text) => follower.text(text, site));
  if (edited === xml) return xml;
  // What a total row would hold if it were switched on again.
  return editElements(edited, 'tableColumn', (column) =>
    attribute(column, 'totalsRowFunction') === 'custom'
      ? editElements(withAttribute(column, 'totalsRowFunction'), 'totalsRowFormula', () => '')
      : column,
  );
}
