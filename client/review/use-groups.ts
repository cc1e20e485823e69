import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { Group, GroupLevel } from '../../shared/api/similar.ts';
import { LIMITS } from '../../shared/limits.ts';
import { fetchGroups } from '../api/similar.ts';

export interface Groups {
  items: Group[];
  total: number;
  /** How many come before `items`. */
  offset: number;
}

/**
 * Some groups of the first plan that `job` gives. They stay as they are when decisions lead to new plans, so that
 * deciding never waits and nothing moves under the person's hands.
 */
export function useGroups(
  job: Job | undefined,
  step: number,
  show: GroupLevel,
  offset: number,
): { groups?: Groups; error: Error | null } {
  const [groups, setGroups] = useState<Groups>();
  const { data, error } = useQuery({
    queryKey: ['groups', job?.id, step, show, offset],
    queryFn: () => fetchGroups(job?.id as string, { step, show, offset, limit: LIMITS.pageItems }),
    enabled: job !== undefined && !groups,
    gcTime: 0,
  });
  if (data && !groups) setGroups({ ...data, offset });
  return { groups, error };
}
