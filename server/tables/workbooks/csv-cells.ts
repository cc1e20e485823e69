import { asText, withValue } from '../cell-values.ts';
import { cellValuer } from './saved-values.ts';
import { cellShower } from './shown-text.ts';
import type { Cell, Workbook } from './workbook.ts';

const NEEDS_QUOTES = /[",\r\n]|^\uFEFF/;
const WHOLE_NUMBER = /^[1-9]\d{0,14}$/;
const MOST_REMEMBERED = { ofOneStyle: 50_000, inAll: 300_000 };

const quoted = (text: string): string => (NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Gives each cell as it is written in the copy of its sheet. */
export function cellWriter(workbook: Workbook): (cell: Cell) => string {
  const [show, savedValue] = [cellShower(workbook), cellValuer(workbook)];
  function write(cell: Cell): string {
    const shown = show(cell);
    return quoted(cell.type === 'text' ? asText(shown) : withValue(shown, savedValue(cell, shown)));
  }
  // Formatting takes microseconds, and a column's dates and prices repeat.
  const byStyle: Map<number, string>[] = [];
  let room = MOST_REMEMBERED.inAll;
  return (cell) => {
    if (cell.type !== 'number' || cell.shown) return write(cell);
    if (workbook.numberFormats[cell.style] === 0 && WHOLE_NUMBER.test(cell.value)) return cell.value;
    const number = Number(cell.value);
    byStyle[cell.style] ??= new Map();
    const known = byStyle[cell.style];
    const found = known.get(number);
    if (found !== undefined) return found;
    const written = write(cell);
    const fits = Math.abs(number) <= Number.MAX_SAFE_INTEGER && known.size < MOST_REMEMBERED.ofOneStyle;
    // Uncloned, its digits would keep a whole chunk of the sheet in memory.
    if (fits && room-- > 0) known.set(number, cell.value.length > 12 ? structuredClone(written) : written);
    return written;
  };
}
