import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useSyncExternalStore } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { ApplyRequest, HistoryPage, Job, JobState, UndoCheck, UndoRequest } from '../../shared/api/jobs.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { jobEvents } from './job-events.ts';
import { queryClient } from './query-client.ts';
import { call } from './request.ts';
import { forgetFiles } from './sources.ts';

const POLL_MS = 1000;
const jobKey = (id: string | undefined): unknown[] => ['job', id];

export const isBusy = (state: JobState | undefined): boolean =>
  state === 'running' || state === 'applying' || state === 'undoing';

/** Also while it is being applied, and after Undo. */
export const wasApplied = (job: Job | undefined): boolean =>
  job !== undefined && ['applying', 'applied', 'undoing', 'undone'].includes(job.state);

export async function startJob(body: { source: Source; recipe: RecipeInput; supersedes?: string }): Promise<string> {
  return (await call<{ id: string }>('jobs', { body })).id;
}

export const refreshJob = (id: string): Promise<void> => queryClient.invalidateQueries({ queryKey: jobKey(id) });
export const refreshHistory = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['history'] });

const refreshBoth = (id: string): Promise<unknown> => Promise.all([refreshJob(id), refreshHistory()]);

// Another window may be showing the same job.
const otherTabs = new BroadcastChannel('tidybatch-jobs');
otherTabs.onmessage = ({ data: id }: MessageEvent<string>): void => void refreshBoth(id);

async function act(id: string, action: string, body?: ApplyRequest | UndoRequest): Promise<void> {
  await call(`jobs/${id}/${action}`, { method: 'POST', body });
  otherTabs.postMessage(id);
  await refreshBoth(id);
}

export const applyJob = (id: string, request: ApplyRequest): Promise<void> => act(id, 'apply', request);
export const undoJob = (id: string, request: UndoRequest): Promise<void> => act(id, 'undo', request);
export const cancelJob = (id: string): Promise<void> => act(id, 'cancel');

export async function deleteJob(id: string): Promise<void> {
  await call(`jobs/${id}`, { method: 'DELETE' });
  otherTabs.postMessage(id);
  await refreshHistory();
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

async function followProgress(id: string, signal: AbortSignal): Promise<void> {
  for await (const event of jobEvents(id, signal)) {
    // A state of rest comes with a summary or an error, which only the job itself has.
    if (!isBusy(event.state)) break;
    queryClient.setQueryData<Job>(jobKey(id), (job) => (job && isBusy(job.state) ? { ...job, ...event } : job));
  }
  await refreshJob(id);
}

/** A job, kept up to date. Only a visible tab holds a stream open, since all tabs share six connections. */
export function useJob(id: string | undefined): UseQueryResult<Job> {
  const result = useQuery({
    queryKey: jobKey(id),
    queryFn: id ? ({ signal }) => call<Job>(`jobs/${id}`, { signal }) : skipToken,
    refetchOnWindowFocus: true,
    // Polling brings truncate's row counts, and takes over if the stream breaks.
    refetchInterval: ({ state: { data, error } }) =>
      !error && (isBusy(data?.state) || (data?.state === 'ready' && data.summary?.rowsIn === null)) && POLL_MS,
  });
  const state = result.data?.state;
  useEffect(() => {
    if (state === 'applied' || state === 'undone') forgetFiles();
  }, [state]);
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const follows = isVisible && isBusy(result.data?.state);
  useEffect(() => {
    if (!id || !follows) return undefined;
    const stop = new AbortController();
    followProgress(id, stop.signal).catch(() => (stop.signal.aborted ? undefined : refreshJob(id)));
    return () => stop.abort();
  }, [id, follows]);
  return result;
}

export const useUndoCheck = (id: string): UseQueryResult<UndoCheck> =>
  useQuery({
    queryKey: ['undo-check', id],
    queryFn: ({ signal }) => call<UndoCheck>(`jobs/${id}/undo`, { signal }),
    gcTime: 0,
    refetchOnWindowFocus: true,
  });

export function useHistory(offset: number, limit: number): UseQueryResult<HistoryPage> {
  return useQuery({
    queryKey: ['history', offset, limit],
    queryFn: ({ signal }) => call<HistoryPage>('jobs', { query: { offset, limit, previews: 'latest' }, signal }),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: true,
    refetchInterval: ({ state }) => (state.data?.items.some((job) => isBusy(job.state)) ? POLL_MS / 2 : false),
  });
}
