import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { usePagedFiles } from '../api/plans.ts';
import { countOf, formatNumber } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { indexesOf } from '../ui/use-row-window.ts';

/** Names the files that a job cannot do, up to `most` of them, and says why. */
export function BlockedFiles({ job, most }: { job: Job; most: number }): ReactElement | null {
  const count = job.summary?.files.blocked ?? 0;
  const { itemAt } = usePagedFiles(count > 0 ? job : undefined, { order: 'attention' });
  if (count === 0) return null;
  const named = indexesOf({ start: 0, end: Math.min(count, most) }).flatMap((index) => itemAt(index) ?? []);
  return (
    <Notice tone="warning">
      <strong>
        {countOf(count, 'file')} {count === 1 ? 'has a problem and is' : 'have problems and are'} left out.
      </strong>
      <ul className={count > 1 ? 'bullets' : undefined}>
        {named.map(({ path, problem }) => (
          <li key={path}>
            {!problem?.message.includes(path) && `${path}: `}
            {problem?.message}
          </li>
        ))}
        {count > most && <li>And {formatNumber(count - most)} more, at the top of the list of files.</li>}
      </ul>
    </Notice>
  );
}
