import './JobWords.css';
import type { ReactElement, ReactNode } from 'react';
import type { Job, JobState } from '../../shared/api/jobs.ts';
import { wasApplied } from '../api/jobs.ts';
import { summaryWords } from '../preview/summary-words.ts';
import { describeRecipe } from '../recipes/describe-recipe.ts';
import { addressOf } from '../shell/route.ts';
import { countOf, formatMoment } from '../ui/format.ts';

const STATE_WORDS: Record<JobState, string> = {
  running: 'Working',
  ready: 'Preview only',
  applying: 'Applying',
  applied: 'Applied',
  undoing: 'Undoing',
  undone: 'Undone',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

function outcomeOf({ state, downloaded, applied, recipe, summary, error, changed }: Job): string | undefined {
  if (error) return error.message;
  if (state === 'undone' && changed?.left)
    return `Put back, but for ${countOf(changed.left, 'file')} that had changed since.`;
  if (state === 'undone') return summary?.commands ? 'What the program did stays.' : 'Everything was put back.';
  if (!summary || (state !== 'applied' && !downloaded)) return undefined;
  const words = summaryWords(recipe, summary, 'past').join('. ');
  if (state === 'applied' && applied?.mode === 'replace') return `${words}.`;
  return `In the ${state === 'applied' ? 'copies' : 'download'}: ${words}. Your originals were not changed.`;
}

/** What a job was and how it stands, with a link that opens it. */
export function JobWords({ job, children }: { job: Job; children?: ReactNode }): ReactElement {
  const outcome = outcomeOf(job);
  return (
    <>
      <span className="job-state" data-state={job.state}>
        {job.state === 'ready' && job.downloaded ? 'Downloaded' : STATE_WORDS[job.state]}
      </span>
      <div className="entry-words">
        <h3>
          <a className="job-link" href={addressOf({ screen: wasApplied(job) ? 'done' : 'workspace', jobId: job.id })}>
            {describeRecipe(job.recipe)}
          </a>
        </h3>
        {outcome && <p>{outcome}</p>}
        <p className="muted small">
          {job.sourceName} · {formatMoment(job.applied?.at ?? job.createdAt)}
          {children}
        </p>
      </div>
    </>
  );
}
