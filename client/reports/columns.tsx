import { cellText } from '../ui/DataTable.tsx';
import { formatNumber } from '../ui/format.ts';
import type { ReportColumn } from './ReportTable.tsx';

export const MOST_FIRST = { column: 1, descending: true };

export const numberText = (cell: string): string => cell && formatNumber(Number(cell));

export const textColumn = (heading: string, name: string, width?: string): ReportColumn => ({
  heading,
  width,
  cell: (row) => <span title={row[name]}>{cellText(row[name])}</span>,
});

export const numberColumn = (heading: string, name: string, width = '96px'): ReportColumn => ({
  heading,
  width,
  isNumber: true,
  cell: (row) => numberText(row[name]),
});

/** What was counted and how often, each sortable. */
export const countedColumns = (heading: string, name: string): ReportColumn[] => [
  { ...textColumn(heading, name), order: { column: 0, descending: false } },
  { ...numberColumn('Count', 'count', '120px'), order: MOST_FIRST },
];
