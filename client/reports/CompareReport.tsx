import { Equal } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ReportOf } from '../../shared/api/reports.ts';
import { changedPart } from '../preview/changed-part.ts';
import { Button } from '../ui/Button.tsx';
import { cellText } from '../ui/DataTable.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { countOf, formatList } from '../ui/format.ts';
import { numberText, textColumn } from './columns.tsx';
import { type ReportColumn, ReportTable } from './ReportTable.tsx';
import type { ReportProps } from './report-props.ts';
import { type ReportRow, useReportRows } from './use-report-rows.ts';

const SIDES = ['Before', 'After'] as const;
/** Room for two lines of text. */
const PASSAGE_HEIGHT = 56;
const MARKS = { Before: 'del', After: 'ins' } as const;

type Side = (typeof SIDES)[number];
type Shown = (row: ReportRow, side: Side) => ReactNode;

const passage: Shown = (row, side) => {
  const Mark = MARKS[side];
  const written = row[`written${side}`];
  return (
    <>
      <span className="muted">{row[`lead${side}`]}</span> {written && <Mark>{written}</Mark>}{' '}
      <span className="muted">{row[`trail${side}`]}</span>
    </>
  );
};

const isWholeColumn = ({ change, column }: ReportRow): boolean => change !== 'changed' && column !== '';

const cells: Shown = (row, side) => {
  const Mark = MARKS[side];
  const isAbsent = row.change === (side === 'Before' ? 'added' : 'removed');
  if (isAbsent) return <span className="muted">(not there)</span>;
  if (isWholeColumn(row)) return <Mark>The whole column</Mark>;
  if (row[side.toLowerCase()] === '') return <span className="muted">(blank)</span>;
  const { start, removed, added, end } = changedPart(row.before, row.after);
  const own = side === 'Before' ? removed : added;
  return (
    <>
      {start}
      {own && <Mark>{own}</Mark>}
      {end}
    </>
  );
};

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Each count with its own unit, since a changed row may have several changed cells. */
function countsOf({ by, changes, rows }: ReportOf<'compare'>): string[] {
  const say = (count: number, noun: string, change: string): string[] =>
    count > 0 ? [`${countOf(count, noun)} ${change}`] : [];
  const { added, removed, changed } = changes;
  if (!rows) {
    const noun = by === 'words' ? 'passage' : 'row';
    return [
      ...say(added, noun, 'added'),
      ...say(removed, noun, 'removed'),
      ...say(changed, by === 'words' ? noun : 'cell', 'changed'),
    ];
  }
  return [
    ...say(rows.added, 'row', 'added'),
    ...say(rows.removed, 'row', 'removed'),
    ...say(rows.changed, 'row', `changed (in ${countOf(changed, 'cell')})`),
    ...say(added - rows.added, 'column', 'added'),
    ...say(removed - rows.removed, 'column', 'removed'),
  ];
}

/** The differences between two files, side by side. */
export function CompareReport({ job, file, report }: ReportProps<'compare'>): ReactElement {
  const { by, files } = report;
  const rows = useReportRows(job, file.path);
  const [opened, open] = useState<ReportRow>();
  const step = job.recipe.steps.find((each) => each.op === 'compare');
  if (countsOf(report).length === 0) {
    return (
      <EmptyState icon={Equal} title={files ? `No differences between ${files.join(' and ')}` : 'No differences'}>
        {by === 'words' ? 'Punctuation and line breaks are not compared.' : 'The order of the rows is not compared.'}
        {step?.match === 'loose' && ' Nor are capitals and stray spaces.'}
      </EmptyState>
    );
  }

  const shown = by === 'words' ? passage : cells;
  const unit = by === 'words' ? 'line' : 'row';
  const headingOf = (side: Side): string => (files ? `${side}: ${files[SIDES.indexOf(side)]}` : side);
  const placeOf = (row: ReportRow, side: Side): string =>
    row[`place${side}`] && `${unit} ${numberText(row[`place${side}`])}`;
  const columns: ReportColumn[] = [
    {
      heading: 'Change',
      width: '116px',
      cell: (row) => (
        <Button variant="link" title="See it in full" onClick={() => open(row)}>
          {capitalised(row.change)}
        </Button>
      ),
    },
    ...(files ? [] : [textColumn('Files', 'files', '18%')]),
    ...(by === 'rows' && step?.columns
      ? [textColumn(cellText(typeof step.columns[0] === 'string' ? step.columns.join(', ') : 'Key'), 'key', '18%')]
      : []),
    ...(by === 'rows' ? [textColumn('Column', 'column', '13%')] : []),
    ...SIDES.map((side) => ({
      heading: headingOf(side),
      cell: (row: ReportRow) => (
        <div className="compared" data-by={by}>
          <div>{shown(row, side)}</div>
          <span className="muted small figure">{placeOf(row, side)}</span>
        </div>
      ),
    })),
  ];
  return (
    <>
      <p className="report-lead">
        <strong>{files ? `From ${files[0]} to ${files[1]}` : 'In all'}:</strong> {formatList(countsOf(report))}.
      </p>
      <ReportTable
        label="Differences"
        columns={columns}
        rows={rows}
        rowHeight={by === 'words' ? PASSAGE_HEIGHT : undefined}
      />
      {opened && (
        <Dialog title={capitalised(opened.change)} onClose={() => open(undefined)} wide>
          <dl className="side-by-side" tabIndex={0}>
            {SIDES.map((side) => (
              <div key={side}>
                <dt className="muted">{[headingOf(side), placeOf(opened, side)].filter(Boolean).join(', ')}</dt>
                <dd>{shown(opened, side)}</dd>
              </div>
            ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}
