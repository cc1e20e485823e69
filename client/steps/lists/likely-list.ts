import type { RecipeInput } from '../../../shared/recipe/recipe.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';

/** The source's own files that the recipe's steps use as lists. */
export function listPaths({ steps }: RecipeInput): string[] {
  const lists = steps.flatMap((step) => {
    if (step.op === 'rename') return step.rules.flatMap((rule) => ('list' in rule ? [rule.list] : []));
    if (step.op === 'filter') return 'contains' in step.test ? [step.test.contains] : [];
    return step.op === 'count' ? [step.terms] : step.op === 'suppress' ? [step.list] : [];
  });
  return lists.flatMap((list) => ('path' in list && !('upload' in list) ? [list.path] : []));
}

/** The one file that is, by its name, a list of people to take out of the others. */
export function likelyRemovalList(paths: string[]): string | undefined {
  const lists = paths.filter(looksLikeRemovalList);
  return lists.length === 1 && paths.length > 1 ? lists[0] : undefined;
}
