import { type ReactElement, useState } from 'react';
import type { ReportOf } from '../../shared/api/reports.ts';
import { countOf, formatExact, formatList, formatNumber } from '../ui/format.ts';
import { Tabs } from '../ui/Tabs.tsx';
import { numberColumn, textColumn } from './columns.tsx';
import { type ReportColumn, ReportTable } from './ReportTable.tsx';
import type { ReportProps } from './report-props.ts';
import { type ReportRows, useReportRows } from './use-report-rows.ts';
import { WithBarChart } from './WithBarChart.tsx';

type Report = ReportOf<'total'>;

function columnsOf({ by, sums }: Report): ReportColumn[] {
  const names = by.map(
    (name): ReportColumn => ({
      heading: name,
      cell: (row) => <span title={row[name]}>{row[name] || <i className="muted">blank</i>}</span>,
    }),
  );
  const figures = sums.map(
    ([name]): ReportColumn => ({ heading: name, isNumber: true, cell: (row) => formatExact(row[name]) || 'unknown' }),
  );
  return [...names, numberColumn('Rows', 'rows', '104px'), ...figures].map((each, column) => ({
    ...each,
    order: { column, descending: column >= by.length },
  }));
}

function Unread({ unread: { cells } }: Report): ReactElement {
  const rows: ReportRows = {
    count: cells.length,
    error: null,
    rowAt: (index) => ({ ...cells[index], sheetRow: String(cells[index].sheetRow) }),
    show() {},
    order: undefined,
  };
  const columns = [
    textColumn('File', 'path'),
    textColumn('Row', 'sheetRow', '84px'),
    textColumn('Column', 'column'),
    textColumn('It holds', 'text'),
  ];
  return <ReportTable label="Amounts that are not in the totals" columns={columns} rows={rows} />;
}

export function TotalReport({ job, file, report }: ReportProps<'total'>): ReactElement {
  const { by, sums, top, unread } = report;
  const rows = useReportRows(job, file.path);
  const [showsUnread, setShowsUnread] = useState(false);
  const totals = (
    <WithBarChart title={sums.length > 0 ? `Largest by ${sums[0][0]}` : 'Most rows'} top={top}>
      <ReportTable label="Totals" columns={columnsOf(report)} rows={rows} />
    </WithBarChart>
  );
  const listed = unread.total > unread.cells.length ? `the first ${formatNumber(unread.cells.length)} of ` : '';
  const tabs = [
    { value: false, label: 'Totals' },
    { value: true, label: `Not added (${listed}${formatNumber(unread.total)})` },
  ];
  return (
    <>
      <p className="report-lead">
        {sums.length > 0 && (
          <strong>{formatList(sums.map(([name, sum]) => `${name} comes to ${formatExact(sum)}`))}. </strong>
        )}
        {countOf(report.rows, 'row')}
        {by.length > 0 && ` in ${countOf(file.rowsOut ?? 0, 'group')}`}.
      </p>
      {unread.total > 0 ? (
        <Tabs label="Which rows" tabs={tabs} value={showsUnread} onChange={setShowsUnread}>
          {showsUnread ? <Unread {...report} /> : totals}
        </Tabs>
      ) : (
        totals
      )}
    </>
  );
}
