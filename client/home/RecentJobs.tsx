import type { ReactElement } from 'react';
import { useHistory } from '../api/jobs.ts';
import { JobWords } from '../history/JobWords.tsx';
import { addressOf } from '../shell/route.ts';

const RECENT_JOBS = 3;

export function RecentJobs(): ReactElement | null {
  const { data } = useHistory(0, RECENT_JOBS);
  if (!data?.items.length) return null;
  return (
    <section className="stack" aria-label="Recent jobs">
      <div className="screen-heading">
        <h2 className="eyebrow">Recent jobs</h2>
        <a className="button button-link" href={addressOf({ screen: 'history' })}>
          See all in History
        </a>
      </div>
      <ul className="card entries">
        {data.items.map((job) => (
          <li key={job.id}>
            <JobWords job={job} />
          </li>
        ))}
      </ul>
    </section>
  );
}
