import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { usePagedFiles } from '../api/plans.ts';
import { isLeftOut } from '../finish/file-remarks.ts';
import { formatList } from '../ui/format.ts';

const MOST_NAMED = 3;

/** In a long list of files, one that the steps pass over would go unseen, and a download has no confirmation to name it. */
export function LeftOutFiles({ job }: { job: Job }): ReactElement | null {
  const { page, isOld } = usePagedFiles(job.summary?.files.skipped ? job : undefined, {
    show: 'problems',
    order: 'attention',
  });
  const paths = page && !isOld ? page.items.filter(isLeftOut).map(({ path }) => path) : [];
  if (!page || paths.length === 0) return null;
  const named = formatList(paths.slice(0, MOST_NAMED), page.total === page.items.length ? paths.length : 0);
  return (
    <p className="muted small">
      Left out: {named}
      {page.total > page.items.length && ', among others'}. Each file says why.
    </p>
  );
}
