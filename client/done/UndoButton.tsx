import { Undo2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { undoJob, useUndoCheck } from '../api/jobs.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { countOf } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { ChangedSince } from './ChangedSince.tsx';

export function UndoButton({ job }: { job: Job }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button icon={Undo2} onClick={() => setAsking(true)}>
        Undo
      </Button>
      {isAsking && <UndoDialog job={job} onClose={() => setAsking(false)} />}
    </>
  );
}

function UndoDialog({ job, onClose }: { job: Job; onClose(): void }): ReactElement {
  const { data: check, error, refetch } = useUndoCheck(job.id);
  const changed = check?.changed.total ? check.changed : undefined;
  // The check does not read very big files, so Undo itself may have been the first to find an edit.
  const wasRefused = !changed && job.error?.code === 'changed-since' && job.error;
  const skipChanged = Boolean(changed || wasRefused);
  const undo = (): Promise<void> =>
    undoJob(job.id, { skipChanged }).catch(async (refusal: unknown) => {
      await refetch();
      throw refusal;
    });
  const folder = <strong>{job.applied?.folder}</strong>;
  return (
    <ConfirmDialog
      title="Undo this job?"
      confirmLabel={changed?.left || wasRefused ? 'Undo the rest' : 'Undo'}
      disabled={error !== null || check?.isPossible === false}
      onConfirm={undo}
      onClose={onClose}
    >
      {job.applied?.mode === 'copy' ? (
        <p>The copies that it saved in {folder} are removed. Your originals were never changed.</p>
      ) : (
        <p>The files that it changed in {folder} go back to how they were, and any that it made are removed.</p>
      )}
      {changed && (
        <ChangedSince job={job} changed={changed}>
          {countOf(changed.total, 'file')} {changed.total === 1 ? 'has' : 'have'} changed since.{' '}
          {check?.isPossible ? 'No later work will be lost.' : 'That leaves nothing to undo.'} If a later job changed{' '}
          {changed.total === 1 ? 'it' : 'them'}, cancel and undo that job first.
        </ChangedSince>
      )}
      {wasRefused && <Notice tone="warning">Last time: {wasRefused.message}</Notice>}
      <ErrorNotice error={error} />
      {job.summary?.commands && <Notice tone="warning">What the program itself did is not undone.</Notice>}
    </ConfirmDialog>
  );
}
