import type { UseQueryResult } from '@tanstack/react-query';
import type { Inspection } from '../../../shared/api/sources.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { useListInspection } from '../../api/sources.ts';
import { useWorkspace } from '../workspace-context.ts';
import { isNoList } from './no-list.ts';

/** A list's first rows, once one has been chosen. */
export function useListSample(list: List): UseQueryResult<Inspection> {
  const { source } = useWorkspace();
  return useListInspection(isNoList(list) ? undefined : { source, list: { ...list, column: undefined } });
}
