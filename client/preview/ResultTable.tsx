import { FileX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { BRIEF_PAGE_ROWS } from '../../shared/brief-rows.ts';
import { fetchTable, fetchWholeResultRow, usePagedResult } from '../api/plans.ts';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { PlainTable } from '../ui/PlainTable.tsx';
import { foundWords, NothingFound } from './NothingFound.tsx';
import type { TableActions } from './table-actions.ts';
import { plainTools } from './table-tools.ts';

interface ResultTableProps {
  job: Job;
  file: FileItem;
  search?: string;
  actions?: TableActions;
  /** Its rows are no longer those of a source, so corrections are made in another tab. */
  isSorted?: boolean;
}

/** The rows of a file as the job leaves or makes it. */
export function ResultTable({ job, file, search, actions, isSorted }: ResultTableProps): ReactElement {
  const { page, total, itemAt, pageOf, show, error } = usePagedResult(job, file.path, search || undefined);
  if (error) {
    return (
      <EmptyState icon={FileX} title="No rows to show">
        {error.message}
      </EmptyState>
    );
  }
  if (!page) return <Loading />;
  if (total === 0 && search) return <NothingFound search={search} />;
  const placeOf = (index: number): number => pageOf(index)?.places?.[index % BRIEF_PAGE_ROWS] ?? index;
  if (total === 0) return <EmptyState icon={FileX} title="This file has no rows" />;
  return (
    <PlainTable
      label={`Rows of ${file.path}`}
      columns={page.columns}
      count={total}
      skipRows={file.reading?.skipRows}
      rowAt={itemAt}
      staleAt={(index) => pageOf(index)?.stale?.[index % BRIEF_PAGE_ROWS]}
      placeOf={placeOf}
      hint={search && foundWords(total)}
      toolsFor={
        actions &&
        plainTools(
          actions,
          page.columns,
          isSorted
            ? undefined
            : { at: itemAt, whole: (index) => fetchWholeResultRow(job.id, file.path, placeOf(index)) },
        )
      }
      onShow={show}
      fetchRow={async (index) => {
        const { columns, rows } = await fetchTable(job.id, { path: file.path, offset: placeOf(index), limit: 1 });
        return { columns, cells: rows[0] ?? [] };
      }}
    />
  );
}
