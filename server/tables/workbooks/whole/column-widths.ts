import { LAST_COLUMN } from './areas.ts';
import type { Moves } from './moves.ts';
import { attribute, editElements, elements, withAttribute } from './xml-text.ts';

const USUAL_WIDTH = 9;
const MOST_WIDTH = 40;

/** Each column keeps its width and style. A new one fits its text, and so do new dates, which would else show as ####. */
export function followWidths(head: string, { change, columns: axis }: Moves, prefix: string): string {
  const { columns, width } = change;
  if (!axis.changes && !columns.some(({ typing }) => typing)) return head;
  const before: (string | undefined)[] = Array(LAST_COLUMN + 1);
  for (const range of elements(head, 'col')) {
    const unplaced = withAttribute(withAttribute(range, 'min', 0), 'max', 0);
    before.fill(unplaced, Number(attribute(range, 'min')) - 1, Number(attribute(range, 'max')));
  }
  const [format = '<none/>'] = elements(head, 'sheetFormatPr');
  const usual = Number(attribute(format, 'defaultColWidth') ?? USUAL_WIDTH);
  const fitted = columns.map(({ from, typing, longest = 0 }) => {
    const own = from === undefined ? undefined : before[from];
    const needed = Math.min(MOST_WIDTH, longest + 2);
    if ((from !== undefined && !typing) || needed <= Number((own && attribute(own, 'width')) ?? usual)) return own;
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
