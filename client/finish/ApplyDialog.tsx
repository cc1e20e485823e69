import type { ReactElement, ReactNode } from 'react';
import type { ApplyRequest, Job } from '../../shared/api/jobs.ts';
import { applyJob } from '../api/jobs.ts';
import { hasCode } from '../api/request.ts';
import { navigate } from '../shell/route.ts';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { Facts } from './Facts.tsx';

export interface Applying {
  job: Job;
  /** The files changed after the preview was made. */
  onOutdated(why: Error): void;
  onClose(): void;
}

interface ApplyDialogProps extends Applying {
  label: string;
  /** Undefined while it is not complete. */
  request: { mode: 'replace' } | { mode: 'copy'; folder: string } | undefined;
  /** Stands above the facts. */
  fields?: ReactNode;
  /** List items that say where the files go. */
  children: ReactNode;
}

/** The last word before anything on disk changes. */
export function ApplyDialog({
  job,
  label,
  request,
  fields,
  onOutdated,
  onClose,
  children,
}: ApplyDialogProps): ReactElement {
  const skipBlocked = (job.summary?.files.blocked ?? 0) > 0;
  const apply = async (): Promise<void> => {
    try {
      await applyJob(job.id, { ...request, skipBlocked } as ApplyRequest);
      navigate({ screen: 'done', jobId: job.id });
    } catch (error) {
      if (!hasCode(error, 'source-changed')) throw error;
      onOutdated(error as Error);
    }
  };
  return (
    <ConfirmDialog title={`${label}?`} confirmLabel={label} disabled={!request} onConfirm={apply} onClose={onClose}>
      {fields}
      <Facts job={job} willReplace={request?.mode === 'replace'}>
        {children}
      </Facts>
    </ConfirmDialog>
  );
}
