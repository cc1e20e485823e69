import { useMemo } from 'react';
import type { RecipeInput } from '../../../shared/recipe/recipe.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';
import { useHeaders } from '../../api/sources.ts';
import type { WorkspaceProps } from '../../workspace/props.ts';
import { listPaths } from '../lists/likely-list.ts';
import { type Sample, sampleOf, samplesAtEach } from './samples.ts';

export interface Samples {
  /** What each step is given, and then what the last one leaves. */
  stages: Sample[][];
  /** The files have been looked at. */
  isKnown: boolean;
  /** Files that there was no time to look at. */
  unseen: number;
}

const only = (samples: Sample[], test: (path: string) => boolean): Sample[] =>
  samples.map((sample) => ({ ...sample, paths: sample.paths.filter(test) })).filter(({ paths }) => paths.length > 0);

/** Files of the source that the steps do not work on: their lists, and what they made last time. */
export const notInputs = (recipe: RecipeInput): string[] => [
  ...listPaths(recipe),
  ...recipe.steps.flatMap((step) => ('output' in step ? [step.output] : [])),
];

export function useSamples({
  source,
  recipe,
  listing,
}: Pick<WorkspaceProps, 'source' | 'recipe' | 'listing'>): Samples {
  const { read, readByFile } = recipe;
  const request = { source, select: listing?.recipe.select, read, readByFile };
  const quick = useHeaders(listing?.id, request);
  const isKnown = !quick.isPending && !quick.isPlaceholderData;
  const isShort = (quick.data?.unseen ?? 0) > 0;
  const thorough = useHeaders(isKnown && isShort ? listing?.id : undefined, { ...request, thorough: true });
  const data = isShort && thorough.data && !thorough.isPlaceholderData ? thorough.data : quick.data;
  const stages = useMemo(() => {
    const others = notInputs(recipe);
    const all = (data?.items ?? []).map((files) => sampleOf(files, recipe.sameColumns));
    const inputs = only(all, (path) => !others.includes(path));
    const likely = only(inputs, (path) => !looksLikeRemovalList(path));
    return samplesAtEach(likely.length > 0 ? likely : inputs, recipe.steps);
  }, [data, recipe]);
  return { stages, isKnown, unseen: data?.unseen ?? 0 };
}
