import { widthToFit } from '../writing/edited-cells.ts';
import { attribute, editElements, elements, withAttribute } from '../writing/xml-text.ts';
import { LAST_COLUMN } from './areas.ts';
import type { Moves } from './moves.ts';

/** Each column keeps its width and its style. */
export function followWidths(head: string, { change, columns: axis }: Moves, prefix: string): string {
  const { columns, width } = change;
  if (!axis.changes && !columns.some(({ typing }) => typing)) return head;
  const before: (string | undefined)[] = Array(LAST_COLUMN + 1);
  for (const range of elements(head, 'col')) {
    const unplaced = withAttribute(withAttribute(range, 'min', 0), 'max', 0);
    before.fill(unplaced, Number(attribute(range, 'min')) - 1, Number(attribute(range, 'max')));
  }
  const [format = '<none/>'] = elements(head, 'sheetFormatPr');
  const fitted = columns.map((column) => {
    const own = before[column.from ?? -1];
    const written = (own && attribute(own, 'width')) ?? attribute(format, 'defaultColWidth');
    const needed = widthToFit(column, written === undefined ? undefined : Number(written));
    if (!needed) return own;
    return withAttribute(withAttribute(own ?? `<${prefix}col min="0" max="0"/>`, 'width', needed), 'customWidth', 1);
  });
  const after = [...fitted, ...before.slice(width), ...Array(width).fill(before[LAST_COLUMN])].slice(0, before.length);

  let ranges = '';
  let first = 0;
  for (const [column, range] of after.entries()) {
    if (column < LAST_COLUMN && range === after[column + 1]) continue;
    if (range) ranges += withAttribute(withAttribute(range, 'min', first + 1), 'max', column + 1);
    first = column + 1;
  }
  const rest = editElements(head, 'cols', () => '');
  const at = rest.lastIndexOf(`<${prefix}sheetData`);
  return rest.slice(0, at) + (ranges && `<${prefix}cols>${ranges}</${prefix}cols>`) + rest.slice(at);
}
