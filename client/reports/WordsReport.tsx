import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../ui/EmptyState.tsx';
import { countOf, formatNumber } from '../ui/format.ts';
import { countedColumns, MOST_FIRST } from './columns.tsx';
import { ReportTable } from './ReportTable.tsx';
import type { ReportProps } from './report-props.ts';
import { useReportRows } from './use-report-rows.ts';
import { WithBarChart } from './WithBarChart.tsx';

export function WordsReport({ job, file, report }: ReportProps<'words'>): ReactElement {
  const rows = useReportRows(job, file.path, { order: MOST_FIRST });
  if (report.total === 0) return <EmptyState icon={SearchX} title="These files hold no words" />;
  return (
    <>
      <p className="report-lead">
        <strong>{countOf(report.total, 'word')} in all,</strong> {formatNumber(file.rowsOut ?? 0)} different.
      </p>
      <WithBarChart top={report.top}>
        <ReportTable label="Words and their counts" columns={countedColumns('Word', 'word')} rows={rows} />
      </WithBarChart>
    </>
  );
}
