import type { Cell, ResultColumn } from '../workbook.ts';
import { editedValue } from './edited-values.ts';
import type { Styles } from './styles.ts';
import type { Typing } from './typed-values.ts';

export interface Editing {
  styles: Styles;
  date1904: boolean;
}

const USUAL_WIDTH = 8.43;
const MOST_WIDTH = 40;

/** Where a column must be made wider: a new one for its text, and new dates since they would else show as ####. */
export function widthToFit({ longest }: ResultColumn, width: number = USUAL_WIDTH): number | undefined {
  const needed = longest && Math.min(MOST_WIDTH, longest + 2);
  return needed && needed > width ? needed : undefined;
}

export const textCell = (cell: Cell, value: string): Cell => ({ ...cell, type: value ? 'text' : 'blank', value });

/** A cell with new text, of the type that it had or is to get. A blank one takes the type of the cell `above`. */
export function editedCell(
  cell: Cell,
  text: string,
  { styles, date1904 }: Editing,
  typing?: Typing,
  above?: Cell,
): Cell {
  // The cell above is only a model, and its hidden digits are not this cell's.
  const model = cell.type === 'blank' && above ? { ...above, value: '0' } : cell;
  if (model.type === 'boolean' && /^(true|false)$/i.test(text))
    return { ...cell, type: 'boolean', value: /t/i.test(text) ? '1' : '0' };
  const old = model.type === 'number' ? { value: model.value, format: styles.codeOf(model.style) } : undefined;
  const number = editedValue(text, old, typing, date1904);
  if (!number) return textCell(cell, text);
  const style = number.format === old?.format ? model.style : styles.withFormat(cell.style, number.format);
  if (style === undefined && typing?.as === 'date') return textCell(cell, text);
  return { ...cell, type: 'number', value: number.value, style: style ?? 0 };
}
