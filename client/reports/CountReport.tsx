import { type ReactElement, useState } from 'react';
import { usePagedFiles } from '../api/plans.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { countOf, formatList, formatNumber } from '../ui/format.ts';
import { Tabs } from '../ui/Tabs.tsx';
import { countedColumns, textColumn } from './columns.tsx';
import { MatchingLines } from './MatchingLines.tsx';
import { type ReportColumn, ReportTable } from './ReportTable.tsx';
import type { ReportProps } from './report-props.ts';
import { type ReportRow, useReportRows } from './use-report-rows.ts';
import { WithBarChart } from './WithBarChart.tsx';

const FEWEST_FIRST = { column: 1, descending: false };

export function CountReport(props: ReportProps<'count'>): ReactElement {
  const { job, file, report } = props;
  const { total, neverFound, firstNeverFound, top } = report;
  const terms = file.rowsOut ?? 0;
  const rows = useReportRows(job, file.path);
  const files = usePagedFiles(job, { order: 'attention' }).page?.items;
  const linesPath = files?.find((each) => each.report?.kind === 'lines')?.path;
  const [showsMissing, setShowsMissing] = useState(false);
  const [opened, open] = useState<ReportRow>();

  const linesColumn: ReportColumn = {
    heading: 'Where',
    width: '170px',
    cell: (row) =>
      row.lines === '0' ? (
        'Never found'
      ) : (
        <Button variant="link" onClick={() => open(row)}>
          See {countOf(Number(row.lines), 'line')}
          <span className="visually-hidden"> with {row.term}</span>
        </Button>
      ),
  };
  const all = (
    <WithBarChart top={top}>
      <ReportTable
        label="Terms and their counts"
        columns={[...countedColumns('Term', 'term'), ...(linesPath ? [linesColumn] : [])]}
        rows={rows}
        toneOf={(row) => (row.count === '0' ? 'warning' : undefined)}
      />
    </WithBarChart>
  );
  const tabs = [
    { value: false, label: `All terms (${formatNumber(terms)})` },
    { value: true, label: `Never found (${formatNumber(neverFound)})` },
  ];
  return (
    <>
      <p className="report-lead">
        <strong>{countOf(total, 'match', 'matches')}.</strong>{' '}
        {neverFound === 0
          ? terms > 0 && 'Every term was found.'
          : `${formatNumber(neverFound)} of ${countOf(terms, 'term')} ${neverFound === 1 ? 'was' : 'were'} never found: ${formatList(firstNeverFound, neverFound)}.`}
      </p>
      {neverFound > 0 && rows.setOrder ? (
        <Tabs label="Which terms" tabs={tabs} value={showsMissing} onChange={setShowsMissing}>
          {showsMissing ? <NeverFound {...props} /> : all}
        </Tabs>
      ) : (
        all
      )}
      {opened && linesPath && (
        <Dialog title={`Lines with “${opened.term}”`} onClose={() => open(undefined)} wide>
          <div className="report-dialog">
            <MatchingLines
              job={job}
              path={linesPath}
              slice={{ start: Number(opened.linesBefore), count: Number(opened.lines) }}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}

function NeverFound({ job, file, report }: ReportProps<'count'>): ReactElement {
  const rows = useReportRows(job, file.path, { order: FEWEST_FIRST, slice: { start: 0, count: report.neverFound } });
  return <ReportTable label="Terms that were never found" columns={[textColumn('Term', 'term')]} rows={rows} />;
}
