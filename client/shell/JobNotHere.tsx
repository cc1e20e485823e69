import { CircleHelp } from 'lucide-react';
import type { ReactElement } from 'react';
import { hasCode } from '../api/request.ts';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { addressOf } from './route.ts';
import { Screen } from './Screen.tsx';

const GONE = 'It was deleted, replaced by a newer preview, or cleared after a time. Your files are not affected.';

/** Stands in for a screen whose job is on its way, or cannot be had. */
export function JobNotHere({ error }: { error: Error | null }): ReactElement {
  if (!error) return <Loading />;
  const isGone = hasCode(error, 'not-found');
  const title = isGone ? 'This job is no longer here' : 'This job cannot be opened';
  return (
    <Screen title={title}>
      <h1 className="visually-hidden">{title}</h1>
      <EmptyState icon={CircleHelp} title={title}>
        <p>{isGone ? GONE : error.message}</p>
        <a className="button button-primary" href={addressOf({ screen: 'home' })}>
          Start a new job
        </a>
      </EmptyState>
    </Screen>
  );
}
