import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { underTop } from '../recipes/top-folder.ts';
import { addressOf, navigate, type Visit } from '../shell/route.ts';
import type { ChosenSource } from '../sources/use-upload.ts';

/** The work in hand. Its recipe may still have blanks, so the server cannot keep it: the browser's history does. */
export interface Draft {
  source: Source;
  recipe: RecipeInput;
  /** A preview that was made from just this recipe. */
  jobId?: string;
}

let last: Draft | undefined;

export const lastDraft = (): Draft | undefined => last;
export const draftOf = ({ state }: Visit): Draft | undefined => (state as { draft?: Draft } | null)?.draft;

export function draftFor(
  { source, subfolders, top = '' }: ChosenSource,
  general: RecipeInput = { version: 1, steps: [] },
): Draft {
  const recipe = underTop(general, top);
  return { source, recipe: subfolders ? { ...recipe, select: { ...recipe.select, subfolders } } : recipe };
}

export function openWorkspace(draft: Draft): void {
  navigate({ screen: 'workspace', jobId: draft.jobId }, { state: { draft } });
}

/** Keeps the draft for a reload and for Back, and puts in the address a job that another tab can open. */
export function rememberDraft(draft: Draft, shownJobId: string | undefined): void {
  last = draft;
  try {
    history.replaceState({ draft }, '', addressOf({ screen: 'workspace', jobId: shownJobId }));
  } catch {
    // Browsers limit how much is kept and how often. The next edit tries again.
  }
}
