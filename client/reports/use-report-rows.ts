import { useCallback, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { usePagedTable } from '../api/plans.ts';

/** A row's cells by the names of their columns. */
export type ReportRow = Record<string, string>;

export interface Order {
  /** From 0. */
  column: number;
  descending: boolean;
}

export interface ReportRows {
  /** Undefined until the first rows have come. */
  count: number | undefined;
  error: Error | null;
  rowAt(index: number): ReportRow | undefined;
  show(start: number, end: number): void;
  order: Order | undefined;
  /** Missing where the report is too large to sort. */
  setOrder?(order: Order): void;
}

export interface Slice {
  start: number;
  count: number;
}

/** Without the mark that keeps a spreadsheet from running a cell. */
const asWritten = (cell: string): string => cell.replace(/^'(?=\s*[=+\-@]|[\t\r])/, '');

/** The rows of a report with their details, or a slice of them, fetched as they come into view. */
export function useReportRows(job: Job, path: string, options: { order?: Order; slice?: Slice } = {}): ReportRows {
  const [order, setOrder] = useState(options.order);
  const query = { path, details: true, sort: order?.column, descending: order?.descending };
  const { page, total, itemAt, show, error } = usePagedTable(job, query);
  const { start = 0, count = total } = options.slice ?? {};
  return {
    count: page && count,
    error,
    rowAt(index) {
      const cells = itemAt(start + index);
      return cells && Object.fromEntries(page?.columns.map((name, at) => [name, asWritten(cells[at] ?? '')]) ?? []);
    },
    show: useCallback((from: number, to: number) => show(start + from, start + to), [show, start]),
    order: page?.sortable ? order : undefined,
    setOrder: page?.sortable ? setOrder : undefined,
  };
}
