import { SearchX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { escapePattern } from '../../shared/recipe/pattern.ts';
import { cellText } from '../ui/DataTable.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { numberColumn, textColumn } from './columns.tsx';
import { ReportTable } from './ReportTable.tsx';
import { type ReportRow, type Slice, useReportRows } from './use-report-rows.ts';

/** Of the text before a match, so that the match itself is in view. */
const LEAD_CHARACTERS = 36;

function withTermMarked({ term, text }: ReportRow, prefix: string): ReactNode {
  const literal = escapePattern(prefix + term);
  const match = new RegExp(`${literal}(?!\\w)`, 'iu').exec(text) ?? new RegExp(literal, 'iu').exec(text);
  if (!match) return cellText(text);
  const lead = text.slice(0, match.index);
  return (
    <span title={text}>
      {lead.length > LEAD_CHARACTERS ? `…${lead.slice(-LEAD_CHARACTERS)}` : lead}
      <mark>{match[0]}</mark>
      {cellText(text.slice(match.index + match[0].length))}
    </span>
  );
}

/** The lines that hold each term, or with `slice` those of one term. */
export function MatchingLines({ job, path, slice }: { job: Job; path: string; slice?: Slice }): ReactElement {
  const rows = useReportRows(job, path, { slice });
  const prefix = job.recipe.steps.find((step) => step.op === 'count')?.prefix ?? '';
  if (rows.count === 0) return <EmptyState icon={SearchX} title="No line holds any of the terms" />;
  const columns = [
    ...(slice ? [] : [textColumn('Term', 'term', '16%')]),
    textColumn('File', 'file', '20%'),
    numberColumn('Line', 'line'),
    { heading: 'Text', cell: (row: ReportRow) => withTermMarked(row, prefix) },
  ];
  return <ReportTable label="Matching lines" columns={columns} rows={rows} />;
}
