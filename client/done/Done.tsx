import './Done.css';
import { type ReactElement, useEffect, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { useJob, wasApplied } from '../api/jobs.ts';
import { FileList } from '../preview/FileList.tsx';
import { FilePreview } from '../preview/FilePreview.tsx';
import { useChosenFile } from '../preview/use-chosen-file.ts';
import { JobNotHere } from '../shell/JobNotHere.tsx';
import { navigate } from '../shell/route.ts';
import { Screen } from '../shell/Screen.tsx';
import { DoneCard } from './DoneCard.tsx';

export function Done({ jobId }: { jobId: string }): ReactElement {
  const { data: job, error } = useJob(jobId);
  // A cancelled Apply is a preview again, but whoever watched it must be told how it ended.
  const [wasWatched, setWatched] = useState(false);
  if (job?.state === 'applying' && !wasWatched) setWatched(true);
  const isPreview = job !== undefined && !wasApplied(job) && !job.error && !wasWatched;
  useEffect(() => {
    if (isPreview) navigate({ screen: 'workspace', jobId }, { replace: true });
  }, [isPreview, jobId]);
  if (!job || isPreview) return <JobNotHere error={error} />;

  const hasRows = job.state === 'applied' && job.recipe.steps.some(({ op }) => STEP_KINDS[op] !== 'file');
  return (
    <Screen title="Result">
      <DoneCard job={job} />
      {hasRows && <Rows job={job} />}
    </Screen>
  );
}

function Rows({ job }: { job: Job }): ReactElement {
  const { file, sought, choose } = useChosenFile(job);
  return (
    <div className="done-rows">
      <section className="card" aria-label="Files">
        <FileList job={job} currentPath={file?.path} onChoose={choose} />
      </section>
      {file && (
        <FilePreview source={job.source} recipe={job.recipe} job={job} file={file} sought={sought} onGoTo={choose} />
      )}
    </div>
  );
}
