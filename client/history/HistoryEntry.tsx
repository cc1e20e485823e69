import { useMutation } from '@tanstack/react-query';
import { FileText, RotateCw, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { HistoryPage, Job } from '../../shared/api/jobs.ts';
import { download } from '../api/download.ts';
import { deleteJob, isBusy } from '../api/jobs.ts';
import { UndoButton } from '../done/UndoButton.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { countOf, formatBytes, formatDay } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { openWorkspace } from '../workspace/draft.ts';
import { JobWords } from './JobWords.tsx';

/** What goes with a job that is deleted. */
function lossOf({ state, applied, summary, changed }: Job): string | undefined {
  if (changed?.left) return 'Any backups of the files that were not put back go too.';
  if (state !== 'applied') return undefined;
  const deleted = applied?.mode === 'replace' ? (summary?.files.removed ?? 0) : 0;
  return deleted > 0
    ? `The ${deleted === 1 ? 'file' : countOf(deleted, 'file')} that it deleted will be gone for good: this job holds the only backup, and the Recycle Bin has none.`
    : 'Its backups go too, so you will no longer be able to undo it.';
}

export function HistoryEntry({ job }: { job: HistoryPage['items'][number] }): ReactElement {
  const { id, source, recipe, state, applied, bytesUsed } = job;
  const [isDeleting, setDeleting] = useState(false);
  const loss = lossOf(job);
  const report = useMutation({ mutationFn: () => download(id, 'report') });
  return (
    <li>
      <JobWords job={job}>
        {` · takes ${formatBytes(bytesUsed)}`}
        {state === 'applied' &&
          applied &&
          ` · ${job.summary?.commands ? 'kept' : 'can be undone'} until ${formatDay(applied.undoUntil)}`}
      </JobWords>
      <div className="cluster">
        {state === 'applied' && <UndoButton job={job} />}
        {job.summary && state !== 'running' && (
          <Button variant="quiet" icon={FileText} busy={report.isPending} onClick={() => report.mutate()}>
            Report
          </Button>
        )}
        <Button variant="quiet" icon={RotateCw} onClick={() => openWorkspace({ source, recipe })}>
          Run again
        </Button>
        <IconButton
          label="Delete from History"
          icon={Trash2}
          disabled={isBusy(state)}
          onClick={() => setDeleting(true)}
        />
      </div>
      <ErrorNotice error={report.error} />
      {isDeleting && (
        <ConfirmDialog
          title="Delete this job from History?"
          confirmLabel="Delete job"
          danger
          onConfirm={() => deleteJob(id)}
          onClose={() => setDeleting(false)}
        >
          <p>This frees {formatBytes(bytesUsed)}. The files in your folders stay as they are now.</p>
          {loss && <Notice tone="warning">{loss}</Notice>}
        </ConfirmDialog>
      )}
    </li>
  );
}
