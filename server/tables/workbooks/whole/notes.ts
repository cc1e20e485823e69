import { attribute, editAttribute, editElements, editTexts, textIn, withAttribute } from '../writing/xml-text.ts';
import { areaName, cellArea, parseArea } from './areas.ts';
import type { Follower, Site } from './follower.ts';
import type { Moves } from './moves.ts';

/** Notes and threaded comments go where their cells go. */
export function followComments(xml: string, moves: Moves): string {
  return editElements(xml, 'comment|threadedComment', (comment) => {
    const after = moves.area(parseArea(attribute(comment, 'ref') ?? ''));
    return typeof after === 'string' ? '' : withAttribute(comment, 'ref', areaName(after));
  });
}

/** An anchor is: column, offset, row from 0, offset; and the same for the opposite corner. */
function movedBox(shape: string, by: (row: number, column: number) => [rows: number, columns: number]): string {
  return editTexts(shape, 'Anchor', (anchor) => {
    const numbers = anchor.split(',').map(Number);
    const [rows, columns] = by(numbers[2] + 1, numbers[0]);
    if (rows === 0 && columns === 0) return anchor;
    const down = Math.max(rows, -numbers[2]);
    const across = Math.max(columns, -numbers[0]);
    return numbers.map((number, at) => number + [across, 0, down, 0][at % 4]).join(', ');
  });
}

function followNoteBox(shape: string, moves: Moves): string {
  const [row, column] = ['Row', 'Column'].map((name) => Number(textIn(shape, name)));
  const after = moves.area(cellArea(row + 1, column));
  if (typeof after === 'string') return '';
  const placed = editTexts(
    editTexts(shape, 'Row', () => after.top - 1),
    'Column',
    () => after.left,
  );
  return movedBox(placed, () => [after.top - 1 - row, after.left - column]);
}

/** The boxes of notes, and buttons and tick boxes, are kept in an older kind of drawing. */
export function followOldDrawing(xml: string, site: Site, follower: Follower): string {
  const linked = editTexts(xml, 'FmlaLink|FmlaRange|FmlaTxbx', (text) => follower.text(text, site));
  const moves = site.sheet && follower.moves.get(site.sheet);
  if (!moves?.movesCells) return linked;
  return editElements(linked, 'shape', (shape) =>
    /ObjectType=["']Note/.test(shape)
      ? followNoteBox(shape, moves)
      : movedBox(shape, (row, column) => [moves.rows.slot(row) - row, moves.columns.slot(column) - column]),
  );
}

export const followControl = (xml: string, site: Site, follower: Follower): string =>
  editElements(xml, 'formControlPr', (control) =>
    ['fmlaLink', 'fmlaRange', 'fmlaTxbx'].reduce(
      (edited, name) => editAttribute(edited, name, (text) => follower.text(text, site)),
      control,
    ),
  );
