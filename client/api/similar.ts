import type { GroupsPage, GroupsQuery } from '../../shared/api/similar.ts';
import { call } from './request.ts';

export const fetchGroups = (jobId: string, query: Partial<GroupsQuery>): Promise<GroupsPage> =>
  call(`jobs/${jobId}/similar`, { query });
