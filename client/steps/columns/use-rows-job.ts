import { useEffect, useMemo, useRef } from 'react';
import { deleteJob } from '../../api/jobs.ts';
import { withSelect } from '../../select/with-select.ts';
import { previewable } from '../../workspace/previewable.ts';
import type { WorkspaceProps } from '../../workspace/props.ts';
import { type LiveJob, useLiveJob } from '../../workspace/use-live-job.ts';
import { withSteps } from '../step-order.ts';
import { notInputs } from './use-samples.ts';

/** A job beside the preview, to count or search the rows that step `index` is given. None without an index. */
export function useRowsJob(
  { source, recipe }: Pick<WorkspaceProps, 'source' | 'recipe'>,
  index: number | undefined,
): LiveJob {
  const above = useMemo(() => {
    if (index === undefined) return undefined;
    // Correcting nothing reads every row and changes none.
    const reading = withSteps(recipe, [...recipe.steps.slice(0, index), { op: 'correct', cells: [] }]);
    const except = [...(recipe.select?.except ?? []), ...notInputs(recipe)];
    const { recipe: ready, missing } = previewable(withSelect(reading, { except }), source);
    return missing ? undefined : ready;
  }, [source, recipe, index]);
  const job = useLiveJob(source, above);
  const latest = useRef<string>(undefined);
  latest.current = job.currentId;
  // Should this fail, the server clears the preview in time.
  useEffect(() => () => void (latest.current && deleteJob(latest.current).catch(() => undefined)), []);
  return job;
}
