import { useMutation } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { cancelJob } from '../api/jobs.ts';
import { Outcome } from '../preview/Outcome.tsx';
import { StrayList } from '../preview/StrayList.tsx';
import { summaryWords } from '../preview/summary-words.ts';
import { listsOf } from '../recipes/list-places.ts';
import { ReviewNotices } from '../review/ReviewButton.tsx';
import { withoutFile } from '../select/with-select.ts';
import { addressOf } from '../shell/route.ts';
import { Button, Spinner } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { LeftOutFiles } from './LeftOutFiles.tsx';
import type { WorkspaceProps } from './props.ts';
import { Unfinished } from './Unfinished.tsx';
import type { LiveJob } from './use-live-job.ts';

/** A preview that comes sooner than this needs no progress bar, which would only flicker. */
const QUICK_MS = 500;

interface SummaryCardProps {
  preview: LiveJob;
  /** What a step still asks for. */
  missing?: string;
  workspace: WorkspaceProps;
}

export function SummaryCard({ preview, missing, workspace }: SummaryCardProps): ReactElement {
  const { shown, stale, appliedId } = preview;
  const words = shown?.summary && !stale && !missing ? summaryWords(shown.recipe, shown.summary, 'future') : [];
  return (
    <section className="card summary-card stack" aria-label="Summary">
      <p className="visually-hidden" role="status">
        {missing ?? words.join('. ')}
      </p>
      <Standing preview={preview} missing={missing} workspace={workspace} />
      <ReviewNotices workspace={workspace} />
      {appliedId && (
        <Notice tone="warning" action={<a href={addressOf({ screen: 'done', jobId: appliedId })}>See what happened</a>}>
          You have already applied these steps. This preview shows what doing them once more would change.
        </Notice>
      )}
    </section>
  );
}

function Standing({ preview, missing, workspace }: SummaryCardProps): ReactElement {
  const { shown, stale, current, error, refresh } = preview;
  const runningId = current?.state === 'running' ? current.id : undefined;
  const isSlow = useDebounced(runningId, QUICK_MS) === runningId;
  const again = (
    <Button icon={RotateCw} onClick={refresh}>
      Preview again
    </Button>
  );
  if (error) {
    return (
      <>
        <div className="screen-heading">
          <h2 className="headline">This cannot be previewed yet</h2>
          {again}
        </div>
        <Notice tone="error" action={<LeaveOut {...workspace} message={error.message} />}>
          {error.message}
        </Notice>
      </>
    );
  }
  if (missing) return <Unfinished missing={missing} workspace={workspace} />;
  if (current?.state === 'cancelled') {
    return (
      <div className="screen-heading">
        <div>
          <h2 className="headline">The preview was cancelled</h2>
          <p className="muted">Your files are as they were.</p>
        </div>
        {again}
      </div>
    );
  }
  if (current && runningId && (isSlow || !shown?.summary)) return <Working key={runningId} job={current} />;
  if (!shown?.summary || shown.state === 'running') {
    return (
      <h2 className="headline cluster">
        <Spinner /> Working out the preview…
      </h2>
    );
  }
  return (
    <>
      <div className="stack" data-stale={stale}>
        <Outcome job={shown} summary={shown.summary} />
        <LeftOutFiles job={shown} />
        <StrayList job={shown} onLeaveOut={(path) => workspace.onChange(withoutFile(workspace.recipe, path))} />
      </div>
      {stale && (
        <span className="updating cluster">
          <Spinner /> Updating…
        </span>
      )}
    </>
  );
}

/** One bad file stops a step that needs them all. This is the way on without it. */
function LeaveOut({ message, ...workspace }: WorkspaceProps & { message: string }): ReactElement | null {
  const { files, recipe } = workspace;
  const isList = (path: string): boolean => listsOf(recipe).some((list) => 'path' in list && list.path.endsWith(path));
  const named = files.map(({ path }) => path).filter((path) => message.includes(path));
  // “a.csv” is also found in a message about “data.csv”.
  const path = named.toSorted((a, b) => b.length - a.length).at(0);
  if (!path || files.length < 2 || isList(path)) return null;
  return (
    <Button variant="link" onClick={() => workspace.onChange(withoutFile(workspace.recipe, path))}>
      Go on without this file
    </Button>
  );
}

function Working({ job }: { job: Job }): ReactElement {
  const cancelling = useMutation({ mutationFn: () => cancelJob(job.id) });
  return (
    <>
      <div className="screen-heading">
        <h2 className="headline">Working out the preview…</h2>
        <Button busy={cancelling.isPending} onClick={() => cancelling.mutate()}>
          Cancel
        </Button>
      </div>
      <ProgressBar label={job.activity ?? 'Reading the files'} done={job.bytesDone} total={job.bytesTotal} />
    </>
  );
}
