import { useMutation } from '@tanstack/react-query';
import { FileText, RotateCw, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { HistoryPage } from '../../shared/api/jobs.ts';
import { download } from '../api/download.ts';
import { deleteJob, isBusy } from '../api/jobs.ts';
import { UndoButton } from '../done/UndoButton.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { formatBytes, formatDay } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { openWorkspace } from '../workspace/draft.ts';
import { JobWords } from './JobWords.tsx';

export function HistoryEntry({ job }: { job: HistoryPage['items'][number] }): ReactElement {
  const { id, source, recipe, state, applied, bytesUsed } = job;
  const [isDeleting, setDeleting] = useState(false);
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
          {state === 'applied' && (
            <Notice tone="warning">Its backups go too, so you will no longer be able to undo it.</Notice>
          )}
        </ConfirmDialog>
      )}
    </li>
  );
}
