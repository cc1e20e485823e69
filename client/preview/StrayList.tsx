import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { isTableName, looksLikeRemovalList } from '../../shared/table-names.ts';
import { usePagedFiles } from '../api/plans.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

const losesRows = ({ rowsIn, rowsOut }: FileItem): boolean =>
  rowsOut !== undefined && rowsIn !== undefined && rowsIn !== rowsOut;

/** Removing duplicates across files would empty an unsubscribe list among them, and combining would mail everyone on it. */
export function StrayList({ job, onLeaveOut }: { job: Job; onLeaveOut?(path: string): void }): ReactElement | null {
  const { page, isOld } = usePagedFiles(job);
  const tables =
    page?.items.filter((file) => isTableName(file.path) && file.status !== 'created' && !file.problem) ?? [];
  const merges = job.recipe.steps.some(({ op }) => op === 'merge');
  const list = tables.find((file) => looksLikeRemovalList(file.path) && (merges || losesRows(file)));
  // With nothing but such lists, they are what the person means to work on.
  if (isOld || !list || tables.every(({ path }) => looksLikeRemovalList(path))) return null;
  const action = onLeaveOut && (
    <Button variant="link" onClick={() => onLeaveOut(list.path)}>
      Leave it out
    </Button>
  );
  return (
    <Notice tone="warning" action={action}>
      {list.path} looks like a list of people to remove, but it would{' '}
      {merges ? 'be combined with the other files' : 'lose rows itself'}.
    </Notice>
  );
}
