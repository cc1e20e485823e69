import { Undo2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { undoJob } from '../api/jobs.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { Notice } from '../ui/Notice.tsx';

export function UndoButton({ job }: { job: Job }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const folder = <strong>{job.applied?.folder}</strong>;
  return (
    <>
      <Button icon={Undo2} onClick={() => setAsking(true)}>
        Undo
      </Button>
      {isAsking && (
        <ConfirmDialog
          title="Undo this job?"
          confirmLabel="Undo"
          onConfirm={() => undoJob(job.id)}
          onClose={() => setAsking(false)}
        >
          {job.applied?.mode === 'copy' ? (
            <p>The copies that it saved in {folder} are removed. Your originals were never changed.</p>
          ) : (
            <p>
              The files that it changed in {folder} go back to exactly how they were, and any that it made are removed.
            </p>
          )}
          <p className="muted">
            If a file has been edited since, Tidybatch stops and tells you, so that no work is lost.
          </p>
          {job.summary?.commands && <Notice tone="warning">What the program itself did is not undone.</Notice>}
        </ConfirmDialog>
      )}
    </>
  );
}
