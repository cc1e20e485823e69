import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Source } from '../../shared/api/common.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Select } from '../../shared/recipe/select.ts';
import { TABLE_EXTENSIONS } from '../../shared/table-names.ts';
import { jobEvents } from '../api/job-events.ts';
import { deleteJob, isBusy, startJob } from '../api/jobs.ts';
import { fetchFiles } from '../api/plans.ts';
import { useWorkspace } from './workspace-context.ts';

const FRESH_MS = 30_000;

async function pathsIn(source: Source, select: Select, signal: AbortSignal): Promise<string[]> {
  const id = await startJob({ source, recipe: { version: 1, select, steps: [] } });
  try {
    for await (const { state } of jobEvents(id, signal)) if (!isBusy(state)) break;
    return (await fetchFiles(id, { limit: LIMITS.pageItems })).items.map((file) => file.path);
  } finally {
    // Previews expire by themselves, so failing to remove this one is no failure of the listing.
    deleteJob(id).catch(() => undefined);
  }
}

/** The first thousand files of the source, whatever the recipe selects. */
export function useSourcePaths(kind: 'all' | 'tables'): UseQueryResult<string[]> {
  const { source, recipe } = useWorkspace();
  const include = kind === 'tables' ? TABLE_EXTENSIONS.map((extension) => `*.${extension}`) : undefined;
  const select = { include, subfolders: recipe.select?.subfolders };
  return useQuery({
    queryKey: ['source-paths', source, select],
    queryFn: ({ signal }) => pathsIn(source, select, signal),
    staleTime: FRESH_MS,
  });
}
