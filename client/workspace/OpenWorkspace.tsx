import { type ReactElement, useEffect, useState } from 'react';
import { useJob, wasApplied } from '../api/jobs.ts';
import { JobNotHere } from '../shell/JobNotHere.tsx';
import { navigate, useVisit } from '../shell/route.ts';
import { draftOf } from './draft.ts';
import { Workspace } from './Workspace.tsx';

/** Opens the draft that this visit carries, or else, as in a second tab, the job that the address names. */
export function OpenWorkspace({ jobId }: { jobId?: string }): ReactElement {
  const [draft, setDraft] = useState(draftOf(useVisit()));
  const { data: job, error } = useJob(draft ? undefined : jobId);

  useEffect(() => {
    if (draft) return;
    if (!jobId) navigate({ screen: 'home' }, { replace: true });
    else if (wasApplied(job)) navigate({ screen: 'done', jobId }, { replace: true });
    else if (job)
      setDraft({ source: job.source, recipe: job.recipe, jobId: job.recipe.steps.length > 0 ? jobId : undefined });
  }, [draft, jobId, job]);

  return draft ? <Workspace draft={draft} /> : <JobNotHere error={error} />;
}
