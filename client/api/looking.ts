import { skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ColumnValues, FoundFiles } from '../../shared/api/columns.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import { planRoute, planVersion } from './plans.ts';
import { call, type Query } from './request.ts';

function useOfPlan<Answer>(job: Job | undefined, part: string, query: Query | undefined): UseQueryResult<Answer> {
  const route = planRoute(job, part);
  return useQuery({
    queryKey: [route, query, planVersion(job)],
    queryFn: route && query ? ({ signal }) => call<Answer>(route, { query, signal }) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export const useColumnValues = (
  job: Job | undefined,
  column: Column,
  combined: boolean,
): UseQueryResult<ColumnValues> =>
  useOfPlan(job, 'values', { [typeof column === 'number' ? 'number' : 'column']: column, combined });

export const useFoundFiles = (job: Job | undefined, search: string, except: string): UseQueryResult<FoundFiles> =>
  useOfPlan(job, 'search', search ? { search, except } : undefined);
