import { attribute, editAttribute, editElements, editTexts, elements, textIn } from '../writing/xml-text.ts';
import type { Site } from './follower.ts';
import { parseFormula } from './formula.ts';
import type { Moves } from './moves.ts';
import type { Sheet } from './outline.ts';
import type { Rewriting } from './rewriting.ts';

// Drawings count rows from 0.

const numberIn = (xml: string, name: string): number => Number(textIn(xml, name));

function moved(anchor: string, rows: number, columns: number): string {
  return editElements(anchor, 'from|to', (corner) =>
    editTexts(
      editTexts(corner, 'row', (row) => Number(row) + rows),
      'col',
      (column) => Number(column) + columns,
    ),
  );
}

/** Whatever floats above the cells keeps its size, and its place among them. */
export function followAnchor(anchor: string, { rows, columns }: Moves): string {
  const [from] = elements(anchor, 'from');
  if (!from || attribute(anchor, 'editAs') === 'absolute') return anchor;
  const [row, column] = [numberIn(from, 'row') + 1, numberIn(from, 'col')];
  return moved(anchor, rows.slot(row) - row, columns.slot(column) - column);
}

/** In the units of drawings: a picture no higher than this, 100 points, can stand in one row. */
const ROW_PICTURE_HEIGHT = 100 * 12_700;

/** The cell of a picture that belongs to one row of the table, such as a product's photo. */
function cellOfPicture(anchor: string, moves: Moves): { row: number; column: number } | undefined {
  const [[from], [to]] = [elements(anchor, 'from'), elements(anchor, 'to')];
  if (!from || elements(anchor, 'pic').length === 0) return undefined;
  const [row, column] = [numberIn(from, 'row') + 1, numberIn(from, 'col')];
  const lastRow = to && numberIn(to, 'row') + Math.sign(numberIn(to, 'rowOff'));
  const isLow = to ? lastRow === row : Number(attribute(elements(anchor, 'ext')[0], 'cy')) <= ROW_PICTURE_HEIGHT;
  return isLow && column <= moves.change.width && !moves.standsApart(row, row) ? { row, column } : undefined;
}

export function followDrawing(
  xml: string,
  sheet: Sheet,
  { follower, findings }: Rewriting,
  what: Site['what'],
): string {
  const linked = xml.replace(/<(?:\w+:)?sp\s[^>]*>/g, (shape) =>
    editAttribute(shape, 'textlink', (link) => follower.text(link, { sheet, what })),
  );
  const moves = follower.moves.get(sheet);
  if (!moves?.movesCells) return linked;
  return editElements(linked, 'twoCellAnchor|oneCellAnchor', (anchor) => {
    const cell = cellOfPicture(anchor, moves);
    if (!cell) return followAnchor(anchor, moves);
    const [row, column] = [moves.rows.place(cell.row), moves.columns.place(cell.column)];
    if (row !== undefined && column !== undefined) return moved(anchor, row - cell.row, column - cell.column);
    findings.pictures++;
    return '';
  });
}

/** A chart keeps a copy of its values, which Excel makes again from the cells. */
export function followChart(xml: string, { follower, staleness }: Rewriting, what: Site['what']): string {
  const followed = editTexts(xml, 'f|sqref', (text) => follower.text(text, { what }));
  return editElements(followed, 'numRef|strRef|multiLvlStrRef', (values) =>
    staleness.readsAffected(parseFormula(textIn(values, 'f')))
      ? editElements(values, 'numCache|strCache|multiLvlStrCache', () => '')
      : values,
  );
}
