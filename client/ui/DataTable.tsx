import './DataTable.css';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { formatNumber } from './format.ts';
import { indexesOf, type RowWindow } from './use-row-window.ts';

export const ROW_HEIGHT = 34;
/** More columns than this make scrolling stutter. */
const MAX_COLUMNS = 300;
const MAX_CELL_CHARACTERS = 200;
const NUMBER_WIDTH = 11;
const NOTE_WIDTH = 31;
const CELL_WIDTH = { least: 8, most: 40, padding: 4 };

interface DataTableProps {
  label: string;
  /** The header's cells, or none. */
  columns: string[];
  /** The cells in view. Columns widen to fit them, and never narrow again. */
  sample: string[][];
  count: number;
  /** From `useRowWindow(count, ROW_HEIGHT)`. */
  rows: RowWindow;
  /** The heading of a last column that stays in view. */
  noteHeading?: string;
  /** Gives a `<tr>` with a row header and `width` cells, or nothing while the row is on its way. */
  renderRow(index: number, width: number): ReactNode;
}

export const columnName = (columns: string[], index: number): string =>
  columns[index]?.trim() || `Column ${formatNumber(index + 1)}`;

/** A cell as one short line. */
export function cellText(cell = ''): string {
  const start = cell.length > MAX_CELL_CHARACTERS ? `${cell.slice(0, MAX_CELL_CHARACTERS)}…` : cell;
  return start.replace(/\r\n|[\r\n]/g, ' ↵ ');
}

function useColumnWidths(columns: string[], sample: string[][]): number[] {
  const known = useRef({ columns: '', widths: [] as number[] });
  const signature = columns.slice(0, MAX_COLUMNS).join('\n');
  if (known.current.columns !== signature) known.current = { columns: signature, widths: [] };
  const { widths } = known.current;
  for (const cells of [columns, ...sample]) {
    for (let index = 0; index < Math.min(cells.length, MAX_COLUMNS); index++) {
      widths[index] = Math.max(widths[index] ?? CELL_WIDTH.least, Math.min(cells[index].length, CELL_WIDTH.most));
    }
  }
  return widths.map((width) => width + CELL_WIDTH.padding);
}

/** A table of any length with a fixed header, which draws only the rows in view. */
export function DataTable(props: DataTableProps): ReactElement {
  const { label, columns, sample, count, rows, noteHeading, renderRow } = props;
  const widths = useColumnWidths(columns, sample);
  const fullWidth = widths.reduce((sum, width) => sum + width, NUMBER_WIDTH + (noteHeading ? NOTE_WIDTH : 0));
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section ref={rows.ref} className="data-table" aria-label={label} tabIndex={0}>
        <table aria-rowcount={count + 1} style={{ width: `${fullWidth}ch` }}>
          <colgroup>
            <col style={{ width: `${NUMBER_WIDTH}ch` }} />
            {indexesOf({ start: 0, end: widths.length }).map((column) => (
              <col key={column} style={column < widths.length - 1 ? { width: `${widths[column]}ch` } : undefined} />
            ))}
            {noteHeading && <col style={{ width: `${NOTE_WIDTH}ch` }} />}
          </colgroup>
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">Row</th>
              {indexesOf({ start: 0, end: widths.length }).map((column) => (
                <th key={column} scope="col">
                  {cellText(columnName(columns, column))}
                </th>
              ))}
              {noteHeading && (
                <th scope="col" className="data-table-note">
                  {noteHeading}
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            <Gap height={rows.above} />
            {indexesOf(rows).map((index) => renderRow(index, widths.length) ?? <Gap key={index} height={ROW_HEIGHT} />)}
            <Gap height={rows.below} />
          </tbody>
        </table>
      </section>
      {widths.length === MAX_COLUMNS && (
        <p className="data-table-limit muted small">
          The first {MAX_COLUMNS} columns are shown. Steps work on all of them.
        </p>
      )}
    </>
  );
}

function Gap({ height }: { height: number }): ReactElement {
  return <tr aria-hidden style={{ height }} />;
}
