import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Chore, ChoreRequest, NewFiles } from '../../shared/api/chores.ts';
import { refreshJob } from './jobs.ts';
import { queryClient } from './query-client.ts';
import { call } from './request.ts';

const LOOK_EVERY_MS = 30_000;

const refreshChores = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['chores'] });

export const useChores = (): UseQueryResult<Chore[]> =>
  useQuery({
    queryKey: ['chores'],
    queryFn: async ({ signal }) => (await call<{ items: Chore[] }>('chores', { signal })).items,
    refetchOnWindowFocus: true,
  });

export const useNewFiles = (id: string): UseQueryResult<NewFiles> =>
  useQuery({
    queryKey: ['chores', id],
    queryFn: ({ signal }) => call<NewFiles>(`chores/${id}/new-files`, { signal }),
    gcTime: 0,
    refetchOnWindowFocus: true,
    refetchInterval: LOOK_EVERY_MS,
  });

/** Without a request, the recipe forgets its folder. */
export async function saveChore(id: string, body: ChoreRequest | undefined): Promise<void> {
  await call(`chores/${id}`, { method: body ? 'PUT' : 'DELETE', body });
  await Promise.all([refreshChores(), body?.job && refreshJob(body.job)]);
}

export const previewChore = async (id: string): Promise<string> =>
  (await call<{ id: string }>(`chores/${id}/preview`, { method: 'POST' })).id;

export async function skipNewFiles(id: string): Promise<void> {
  await call(`chores/${id}/skip`, { method: 'POST' });
  await refreshChores();
}
