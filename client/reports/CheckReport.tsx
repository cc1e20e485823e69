import { CircleCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { flawWords } from '../../shared/flaw-words.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { countOf, formatNumber } from '../ui/format.ts';
import { numberColumn, textColumn } from './columns.tsx';
import { type ReportColumn, ReportTable } from './ReportTable.tsx';
import { RowInPlace } from './RowInPlace.tsx';
import type { ReportProps } from './report-props.ts';
import { type ReportRow, useReportRows } from './use-report-rows.ts';

/** What is wrong where, and below it the chosen row among its neighbours. */
export function CheckReport({ job, file, report }: ReportProps<'check'>): ReactElement {
  const rows = useReportRows(job, file.path);
  const [picked, pick] = useState<{ jobId: string; index: number; row: ReportRow | undefined }>();
  const first = rows.rowAt(0);
  // The first row leaves memory once the list is scrolled.
  if (first && picked?.jobId !== job.id) pick({ jobId: job.id, index: 0, row: first });
  if (report.flawedFiles === 0) {
    return <EmptyState icon={CircleCheck} title={`No broken rows in ${countOf(report.files, 'file')}`} />;
  }
  const chosen = picked?.index === 0 ? (first ?? picked.row) : picked?.row;
  const columns: ReportColumn[] = [
    textColumn('File', 'file', '26%'),
    numberColumn('Line', 'line'),
    { heading: 'What is wrong', cell: (row) => flawWords(row.problem, Number(row.cells), Number(row.usualCells)) },
    {
      heading: 'Where',
      width: '150px',
      cell: (row, index) =>
        row.sheetRow && (
          <Button
            variant="link"
            aria-pressed={index === picked?.index}
            onClick={() => pick({ jobId: job.id, index, row })}
          >
            See it in place
          </Button>
        ),
    },
  ];
  return (
    <>
      <p className="report-lead">
        <strong>{countOf(file.rowsOut ?? 0, 'problem')}</strong> in {formatNumber(report.flawedFiles)} of{' '}
        {countOf(report.files, 'file')}. This step only finds them, and changes no row.
      </p>
      <ReportTable
        label="Problems"
        columns={columns}
        rows={rows}
        toneOf={(row, index) => (row.sheetRow && index === picked?.index ? 'chosen' : undefined)}
      />
      {chosen?.sheetRow && (
        <RowInPlace key={chosen.file} job={job} path={chosen.file} sheetRow={Number(chosen.sheetRow)} />
      )}
    </>
  );
}
