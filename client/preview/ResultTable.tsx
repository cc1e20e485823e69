import { FileX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { fetchTable, usePagedResult } from '../api/plans.ts';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { PlainTable } from '../ui/PlainTable.tsx';

/** The rows of a file as the job leaves or makes it. */
export function ResultTable({ job, file }: { job: Job; file: FileItem }): ReactElement {
  const { page, total, itemAt, show, error } = usePagedResult(job, file.path);
  if (error) {
    return (
      <EmptyState icon={FileX} title="No rows to show">
        {error.message}
      </EmptyState>
    );
  }
  if (!page) return <Loading />;
  if (total === 0) return <EmptyState icon={FileX} title="This file has no rows" />;
  return (
    <PlainTable
      label={`Rows of ${file.path}`}
      columns={page.columns}
      count={total}
      skipRows={file.reading?.skipRows}
      rowAt={itemAt}
      onShow={show}
      fetchRow={async (offset) => {
        const { columns, rows } = await fetchTable(job.id, { path: file.path, offset, limit: 1 });
        return { columns, cells: rows[0] ?? [] };
      }}
    />
  );
}
