import type { ReactElement, ReactNode } from 'react';
import type { ChangedFiles, Job } from '../../shared/api/jobs.ts';
import { changedFileLine } from '../../shared/changed-files.ts';
import { NamedLines } from '../preview/NamedLines.tsx';
import { Notice } from '../ui/Notice.tsx';

interface ChangedSinceProps {
  job: Job;
  changed: ChangedFiles;
  children: ReactNode;
}

/** The files that changed between Apply and Undo, each with what Undo does about it. */
export function ChangedSince({ job, changed, children }: ChangedSinceProps): ReactElement {
  const lines = changed.items.map((file) => changedFileLine(file, job.applied?.folder));
  return (
    <Notice tone="warning">
      {children}
      <NamedLines title="Which files" lines={lines} total={changed.total} open />
    </Notice>
  );
}
