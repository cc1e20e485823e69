import { Play } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { cellText } from '../ui/DataTable.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { textColumn } from './columns.tsx';
import { type ReportColumn, ReportTable } from './ReportTable.tsx';
import type { ReportProps } from './report-props.ts';
import { type ReportRow, useReportRows } from './use-report-rows.ts';

const ENDINGS: Record<string, string> = { 0: 'Worked', timeout: 'Took too long', 'not-started': 'Did not start' };

export function RunReport(props: ReportProps<'run'>): ReactElement {
  if (props.report.failed !== undefined) return <Endings {...props} />;
  return (
    <EmptyState icon={Play} title="Nothing has run yet">
      Once you run the program, what it prints for each file is collected here.
    </EmptyState>
  );
}

function Endings({ job, file }: ReportProps<'run'>): ReactElement {
  const rows = useReportRows(job, file.path);
  const [opened, open] = useState<ReportRow>();
  const columns: ReportColumn[] = [
    { ...textColumn('Files', 'files', '30%'), order: { column: 0, descending: false } },
    {
      heading: 'Result',
      width: '160px',
      order: { column: 1, descending: true },
      cell: ({ exitCode }) => ENDINGS[exitCode] ?? `Failed (${exitCode})`,
    },
    {
      heading: 'What it printed',
      cell: (row) =>
        row.output ? (
          <Button variant="link" className="report-output" title="See all of it" onClick={() => open(row)}>
            {cellText(row.output)}
          </Button>
        ) : (
          <span className="muted">(nothing)</span>
        ),
    },
  ];
  return (
    <>
      <ReportTable
        label="What the program printed"
        columns={columns}
        rows={rows}
        toneOf={({ exitCode }) => (exitCode === '0' ? undefined : 'warning')}
      />
      {opened && (
        <Dialog title={opened.files} onClose={() => open(undefined)} wide>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
          <pre className="printed" tabIndex={0}>
            {opened.output}
          </pre>
        </Dialog>
      )}
    </>
  );
}
