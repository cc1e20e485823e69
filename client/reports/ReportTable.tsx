import { ArrowDown, ArrowUp, ChevronsUpDown, FileX } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { ROW_HEIGHT } from '../ui/DataTable.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { indexesOf, useRowWindow } from '../ui/use-row-window.ts';
import type { Order, ReportRow, ReportRows } from './use-report-rows.ts';

export interface ReportColumn {
  heading: string;
  /** In CSS. Columns without one share the rest. */
  width?: string;
  isNumber?: boolean;
  /** The order that a first press on the heading gives. */
  order?: Order;
  cell(row: ReportRow, index: number): ReactNode;
}

interface ReportTableProps {
  label: string;
  columns: ReportColumn[];
  rows: ReportRows;
  /** In pixels. */
  rowHeight?: number;
  toneOf?(row: ReportRow, index: number): 'warning' | 'chosen' | undefined;
}

/** A report of any length, which draws only the rows in view. */
export function ReportTable({ label, columns, rows, rowHeight = ROW_HEIGHT, toneOf }: ReportTableProps): ReactElement {
  const { count, error, show } = rows;
  const view = useRowWindow(count ?? 0, rowHeight);
  useEffect(() => show(view.start, view.end), [show, view.start, view.end]);
  if (error) return <EmptyState icon={FileX} title={error.message} />;
  if (count === undefined) return <Loading />;

  const setOrder = (order: Order): void => {
    rows.setOrder?.(order);
    view.scrollToRow(0);
  };
  const renderRow = (index: number): ReactElement => {
    const row = rows.rowAt(index);
    if (!row) return <tr key={index} aria-hidden style={{ height: rowHeight }} />;
    return (
      <tr key={index} aria-rowindex={index + 2} data-tone={toneOf?.(row, index)} style={{ height: rowHeight }}>
        {columns.map(({ heading, isNumber, cell }) => (
          <td key={heading} data-number={isNumber}>
            {cell(row, index)}
          </td>
        ))}
      </tr>
    );
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section ref={view.ref} className="data-table report-table" aria-label={label} tabIndex={0}>
      <table aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => (
              <Heading key={column.heading} column={column} order={rows.order} onOrder={rows.setOrder && setOrder} />
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: view.above }} />
          {indexesOf(view).map(renderRow)}
          <tr aria-hidden style={{ height: view.below }} />
        </tbody>
      </table>
    </section>
  );
}

interface HeadingProps {
  column: ReportColumn;
  order: Order | undefined;
  onOrder?(order: Order): void;
}

function Heading({ column: { heading, width, isNumber, order: own }, order, onOrder }: HeadingProps): ReactElement {
  const present = own && order?.column === own.column ? order : undefined;
  const Icon = present ? (present.descending ? ArrowDown : ArrowUp) : ChevronsUpDown;
  const direction = present && (present.descending ? 'descending' : 'ascending');
  return (
    <th scope="col" style={{ width }} data-number={isNumber} aria-sort={direction} title={heading}>
      {own && onOrder ? (
        <button type="button" onClick={() => onOrder(present ? { ...present, descending: !present.descending } : own)}>
          {heading} <Icon size={14} aria-hidden />
        </button>
      ) : (
        heading
      )}
    </th>
  );
}
