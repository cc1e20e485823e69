import { useMutation } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, FileMinus, FileText, Hourglass, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { download } from '../api/download.ts';
import { cancelJob, isBusy } from '../api/jobs.ts';
import { Caveats } from '../finish/Caveats.tsx';
import { guardWords } from '../finish/told.ts';
import { ShareBar } from '../preview/ShareBar.tsx';
import { summaryWords } from '../preview/summary-words.ts';
import { addressOf } from '../shell/route.ts';
import { destinationWords } from '../steps/move/destination.ts';
import { Button } from '../ui/Button.tsx';
import { countOf, formatDay } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { openWorkspace } from '../workspace/draft.ts';
import { ChangedSince } from './ChangedSince.tsx';
import { UndoButton } from './UndoButton.tsx';

const wasCancelled = ({ state, error }: Job): boolean => state === 'ready' && !error;

function whereWords({ recipe }: Job, { mode, folder }: NonNullable<Job['applied']>): string {
  if (mode === 'copy') return `The copies are in ${folder}, and your originals were not changed`;
  const placing = recipe.steps.findLast((step) => step.op === 'move' || step.op === 'copy');
  return placing ? `From ${folder} ${destinationWords(placing.to)}` : `This was done in ${folder}`;
}

function standingOf(job: Job): { icon: typeof Undo2; title: string; detail: string } {
  const { state, applied, recipe, summary, changed } = job;
  if (isBusy(state)) {
    const title = state === 'undoing' ? 'Putting everything back…' : 'Making the changes…';
    const promise = summary?.commands ? '' : 'Either all of it happens or none of it does. ';
    return { icon: Hourglass, title, detail: `${promise}It carries on if you leave this page.` };
  }
  if (state === 'undone' && changed) {
    const title =
      changed.left > 0 ? `This job was undone, but for ${countOf(changed.left, 'file')}` : 'This job was undone';
    return { icon: Undo2, title, detail: 'The other files are exactly as they were before.' };
  }
  if (state === 'undone') {
    const detail = summary?.commands
      ? 'The report is gone. What the program itself did stays.'
      : 'Your files are exactly as they were before.';
    return { icon: Undo2, title: 'This job was undone', detail };
  }
  if (wasCancelled(job)) {
    const detail = summary?.commands
      ? 'The program was stopped, and no report was saved. What it had already done stays.'
      : 'Your files are exactly as they were before.';
    return { icon: Undo2, title: 'This job was cancelled', detail };
  }
  if (state !== 'applied' || !applied || !summary) {
    return {
      icon: CircleAlert,
      title: 'This job was not applied',
      detail: 'Put right what is named below, then try again.',
    };
  }
  const [title, ...more] = summaryWords(recipe, summary, 'past');
  const undo = summary.commands
    ? 'What the program did cannot be undone'
    : `You can undo it until ${formatDay(applied.undoUntil)}`;
  return { icon: CircleCheck, title, detail: `${[...more, whereWords(job, applied), undo].join('. ')}.` };
}

/** How an Apply or an Undo stands, and what can be done next. */
export function DoneCard({ job }: { job: Job }): ReactElement {
  const { id, state, source, recipe, summary } = job;
  const { icon: Icon, title, detail } = standingOf(job);
  const saving = useMutation({ mutationFn: (what: 'removed' | 'report') => download(id, what) });
  const cancelling = useMutation({ mutationFn: () => cancelJob(id) });
  const guard = saving.data && guardWords(saving.data);
  const isApplied = state === 'applied';
  return (
    <div className="card done-card stack" data-state={state}>
      <div className="done-heading" role="status">
        <Icon size={44} strokeWidth={1.75} aria-hidden />
        <div>
          <h1 className="headline">{title}</h1>
          <p className="muted">{detail}</p>
        </div>
      </div>
      {isBusy(state) && (
        <ProgressBar key={state} label={job.activity ?? 'Working'} done={job.bytesDone} total={job.bytesTotal} />
      )}
      {state === 'applying' && (
        <div className="cluster">
          <Button busy={cancelling.isPending} onClick={() => cancelling.mutate()}>
            Cancel
          </Button>
        </div>
      )}
      {isApplied && summary && <ShareBar recipe={recipe} summary={summary} />}
      {job.changed && (
        <ChangedSince job={job} changed={job.changed}>
          These had changed since the job was applied.
        </ChangedSince>
      )}
      {isApplied && <Caveats job={job} most={5} />}
      {guard && <Notice tone="warning">{guard}</Notice>}
      <ErrorNotice error={saving.error ?? cancelling.error ?? job.error} />
      {!isBusy(state) && (
        <div className="cluster">
          {isApplied ? (
            <>
              <UndoButton job={job} />
              <Button variant="quiet" icon={FileText} onClick={() => saving.mutate('report')}>
                Report
              </Button>
              {summary?.steps.some(({ removed }) => removed !== 0) && (
                <Button variant="quiet" icon={FileMinus} onClick={() => saving.mutate('removed')}>
                  Removed rows
                </Button>
              )}
            </>
          ) : (
            <Button onClick={() => openWorkspace({ source, recipe, jobId: wasCancelled(job) ? id : undefined })}>
              Back to the steps
            </Button>
          )}
          <a className="button button-primary done-next" href={addressOf({ screen: 'home' })}>
            Start another job
          </a>
        </div>
      )}
    </div>
  );
}
