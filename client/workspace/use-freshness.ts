import { useEffect, useEffectEvent } from 'react';
import type { Freshness, Job } from '../../shared/api/jobs.ts';
import { call, hasCode } from '../api/request.ts';

async function changeSince({ id }: Job): Promise<string | undefined> {
  try {
    return (await call<Freshness>(`jobs/${id}/freshness`)).change;
  } catch (error) {
    if (hasCode(error, 'not-found')) return 'This preview was changed in another window.';
    if (hasCode(error, 'not-ready')) return (error as Error).message;
    throw error;
  }
}

/**
 * Looks whether the files are still as a finished job found them: if it is from before a reload, and whenever the
 * person comes back from another window. Gives the same check for other moments; it resolves to whether all is as it was.
 */
export function useFreshness(
  job: Job | undefined,
  adoptedId: string | undefined,
  onChange: (change: string) => void,
): () => Promise<boolean> {
  const check = async (): Promise<boolean> => {
    const change = job && (await changeSince(job));
    if (change) onChange(change);
    return !change;
  };
  // A check that fails here is made again before any download, where its failure is shown.
  const checkQuietly = useEffectEvent(() => void check().catch(() => undefined));
  const id = job?.id;
  useEffect(() => {
    if (id === undefined) return undefined;
    if (id === adoptedId) checkQuietly();
    const stop = new AbortController();
    window.addEventListener('focus', () => checkQuietly(), stop);
    document.addEventListener('visibilitychange', () => document.hidden || checkQuietly(), stop);
    return () => stop.abort();
  }, [id, adoptedId]);
  return check;
}
