import { History as HistoryIcon } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useHistory } from '../api/jobs.ts';
import { addressOf } from '../shell/route.ts';
import { Screen } from '../shell/Screen.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { countOf, formatBytes, formatNumber } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { HistoryEntry } from './HistoryEntry.tsx';
import { KeepDays } from './KeepDays.tsx';

const PAGE_JOBS = 25;

export function History(): ReactElement {
  const [offset, setOffset] = useState(0);
  const { data, error } = useHistory(offset, PAGE_JOBS);
  // The last job of the last page was deleted.
  if (data && offset > 0 && offset >= data.total) setOffset(offset - PAGE_JOBS);
  return (
    <Screen title="History">
      <div className="screen-heading">
        <div>
          <h1>History</h1>
          <KeepDays />
        </div>
        {data && data.total > 0 && (
          <p className="muted">
            {countOf(data.total, 'job')}, taking {formatBytes(data.bytesUsed)} on this computer
          </p>
        )}
      </div>
      <ErrorNotice error={error} />
      {data?.unreadable.map(({ id, folder, problem }) => (
        <Notice key={id} tone="warning">
          {problem.message} {!problem.message.includes(folder) && `Its files are in ${folder}.`}
        </Notice>
      ))}
      {!data && !error && <Loading />}
      {data?.total === 0 && (
        <div className="card">
          <EmptyState icon={HistoryIcon} title="No jobs yet">
            <p>Every job is listed here, with its report and a way to undo it.</p>
            <a className="button button-primary" href={addressOf({ screen: 'home' })}>
              Start a job
            </a>
          </EmptyState>
        </div>
      )}
      {data && data.total > 0 && (
        <section aria-label="Jobs">
          <h2 className="visually-hidden">Jobs, newest first</h2>
          <ul className="card entries">
            {data.items.map((job) => (
              <HistoryEntry key={job.id} job={job} />
            ))}
          </ul>
        </section>
      )}
      {data && data.total > PAGE_JOBS && (
        <nav className="cluster" aria-label="Pages">
          <Button disabled={offset === 0} onClick={() => setOffset(offset - PAGE_JOBS)}>
            Newer
          </Button>
          <Button disabled={offset + PAGE_JOBS >= data.total} onClick={() => setOffset(offset + PAGE_JOBS)}>
            Older
          </Button>
          <span className="muted" role="status">
            {formatNumber(offset + 1)} to {formatNumber(offset + data.items.length)} of {formatNumber(data.total)}
          </span>
        </nav>
      )}
    </Screen>
  );
}
