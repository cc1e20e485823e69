import './DataTable.css';
import { type CSSProperties, type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { BRIEF_CHARACTERS, BRIEF_COLUMNS } from '../../shared/brief-rows.ts';
import { CellEditor, type CellEditorProps } from './CellEditor.tsx';
import { type ColumnWindow, useColumnWindow } from './Cells.tsx';
import { countOf, formatNumber } from './format.ts';
import { type ColumnMark, Heading } from './Heading.tsx';
import { useColumnWidths } from './use-column-widths.ts';
import { indexesOf, type RowWindow } from './use-row-window.ts';

export const ROW_HEIGHT = 28;
const NUMBER_WIDTH = { sign: 34, digit: 9 };
const NOTE_WIDTH = { least: 200, most: 360, mark: 15 };

/** About as wide as an icon beside a heading. */
const ICON_ROOM = 'M';

export interface TableTools extends Partial<Pick<CellEditorProps, 'startEdit'>> {
  onMenu(column: number, opener: HTMLElement): void;
}

interface DataTableProps {
  label: string;
  /** The header's cells, or none. */
  columns: string[];
  /** The cells in view. Columns widen to fit them, and never narrow again. */
  sample: string[][];
  count: number;
  /** From `useRowWindow(count, ROW_HEIGHT)`. */
  rows: RowWindow;
  /** The highest row number in view, where that may be more than `count`. */
  lastNumber?: number;
  /** A last column that stays in view: its heading, and its texts in the rows in view. */
  note?: { heading: string; sample: string[] };
  /** The column, from 0, that matters most. The table scrolls sideways to it. */
  keyColumn?: number;
  /** Said below it. */
  hint?: string;
  marks?: (ColumnMark | undefined)[];
  /** Without them it is only looked at. */
  tools?: TableTools;
  /** Gives a `<tr>` with a row header and `<Cells>`, or nothing while the row is on its way. */
  renderRow(index: number, drawn: ColumnWindow): ReactNode;
}

export const columnName = (columns: string[], index: number): string =>
  columns[index]?.trim() || `Column ${formatNumber(index + 1)}`;

/** A cell as one short line. */
export function cellText(cell = ''): string {
  const start = cell.length > BRIEF_CHARACTERS ? `${cell.slice(0, BRIEF_CHARACTERS)}…` : cell;
  return start.replace(/\r\n|[\r\n]/g, ' ↵ ');
}

/** A table of any length with a fixed header, which draws only the rows in view. */
export function DataTable(props: DataTableProps): ReactElement {
  const { label, columns, sample, count, rows, note, keyColumn, lastNumber = 0, marks = [], tools, renderRow } = props;
  // Rows may have more cells than the header, or there may be no header.
  const widest = useRef<{ columns?: string; cells: number }>({ cells: 0 });
  const signature = columns.slice(0, BRIEF_COLUMNS).join('\n');
  const before = widest.current.columns === signature ? widest.current.cells : columns.length;
  widest.current = { columns: signature, cells: Math.max(before, ...sample.map((cells) => cells.length)) };
  const headings = indexesOf({ start: 0, end: Math.min(widest.current.cells, BRIEF_COLUMNS) }).map((column) =>
    cellText(columnName(columns, column)),
  );
  const widths = useColumnWidths(
    headings.map(
      (heading, column) => heading + ICON_ROOM.repeat(Number(Boolean(tools)) + Number(Boolean(marks[column]))),
    ),
    sample,
  );
  const numberWidth = NUMBER_WIDTH.sign + NUMBER_WIDTH.digit * formatNumber(Math.max(count, lastNumber, 1000)).length;

  const [fitting] = useColumnWidths([note?.heading ?? ''], note?.sample.map((text) => [text]) ?? []);
  const noteWidth = note ? Math.min(Math.max(fitting + NOTE_WIDTH.mark, NOTE_WIDTH.least), NOTE_WIDTH.most) : 0;

  const { element } = rows;
  const drawn = useColumnWindow(element, widths, tools?.startEdit !== undefined);
  useLayoutEffect(() => {
    if (!element || keyColumn === undefined) return;
    const [number, ...cells] = element.querySelectorAll<HTMLElement>('thead th');
    const key = cells[keyColumn];
    if (!key) return;
    const covered = Number.parseFloat(getComputedStyle(element).scrollPaddingRight) || 0;
    const room = element.clientWidth - number.offsetWidth - covered;
    // From the edge of a column, so that none is cut in half.
    const first =
      cells.find((cell) => cell === key || key.offsetLeft + key.offsetWidth - cell.offsetLeft <= room) ?? key;
    element.scrollLeft = first.offsetLeft - number.offsetWidth;
  }, [element, keyColumn]);

  const style = { '--note-width': `${noteWidth}px` } as CSSProperties;
  const fullWidth = widths.reduce((sum, width) => sum + width, numberWidth + noteWidth);
  const hints = [
    props.hint,
    tools?.startEdit && 'Double-click a cell to correct it.',
    widths.length === BRIEF_COLUMNS
      ? `The first ${BRIEF_COLUMNS} columns are shown. Steps work on all of them.`
      : element &&
        fullWidth > element.clientWidth &&
        `Scroll sideways to see all of the ${countOf(widths.length, 'column')}.`,
  ].filter(Boolean);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section ref={rows.ref} className="data-table" aria-label={label} tabIndex={0} style={style}>
        <table aria-rowcount={count + 1} style={{ width: `${fullWidth}px` }}>
          <colgroup>
            <col style={{ width: `${numberWidth}px` }} />
            {indexesOf({ start: 0, end: widths.length }).map((column) => (
              <col key={column} style={column < widths.length - 1 ? { width: `${widths[column]}px` } : undefined} />
            ))}
            {note && <col style={{ width: `${noteWidth}px` }} />}
          </colgroup>
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">Row</th>
              {indexesOf({ start: 0, end: widths.length }).map((column) => (
                <Heading
                  key={column}
                  name={headings[column]}
                  mark={marks[column]}
                  isFirst={column === 0}
                  onMenu={tools && ((opener) => tools.onMenu(column, opener))}
                />
              ))}
              {note && (
                <th scope="col" className="data-table-note">
                  {note.heading}
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            <Gap height={rows.above} />
            {indexesOf(rows).map((index) => renderRow(index, drawn) ?? <Gap key={index} height={ROW_HEIGHT} />)}
            <Gap height={rows.below} />
          </tbody>
        </table>
        {tools?.startEdit && element && <CellEditor element={element} startEdit={tools.startEdit} />}
      </section>
      {hints.length > 0 && <p className="data-table-limit muted small">{hints.join(' ')}</p>}
    </>
  );
}

function Gap({ height }: { height: number }): ReactElement {
  return <tr aria-hidden style={{ height }} />;
}
