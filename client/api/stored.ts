import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { About, Programs, SavedRecipe, SavedRecipes, Settings } from '../../shared/api/stored.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { refreshHistory } from './jobs.ts';
import { queryClient } from './query-client.ts';
import { call, type RequestOptions } from './request.ts';

type Stored = 'recipes' | 'settings' | 'about' | 'programs';

function useStored<Answer>(route: Stored): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [route],
    queryFn: ({ signal }) => call<Answer>(route, { signal }),
    refetchOnWindowFocus: true,
  });
}

export const useRecipes = (): UseQueryResult<SavedRecipes> => useStored('recipes');
export const useSettings = (): UseQueryResult<Settings> => useStored('settings');
export const useAbout = (): UseQueryResult<About> => useStored('about');
export const usePrograms = (): UseQueryResult<Programs> => useStored('programs');

async function change<Answer>(stored: Stored, id: string | undefined, options: RequestOptions): Promise<Answer> {
  const answer = await call<Answer>(id ? `${stored}/${encodeURIComponent(id)}` : stored, options);
  await queryClient.invalidateQueries({ queryKey: [stored] });
  return answer;
}

/** Saves a new recipe, or with `id`, over an old one. A name that another has gets a number. */
export async function saveRecipe(draft: { name: string; recipe: RecipeInput }, id?: string): Promise<SavedRecipe> {
  const { items } = await call<SavedRecipes>('recipes');
  const taken = new Set(items.filter((other) => other.id !== id).map(({ name }) => name.toLowerCase()));
  let { name } = draft;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${draft.name.slice(0, 112)} (${number})`;
  return change('recipes', id, { method: id ? 'PUT' : 'POST', body: { ...draft, name } });
}

export const deleteRecipe = (id: string): Promise<void> => change('recipes', id, { method: 'DELETE' });

export async function saveSettings(body: Settings): Promise<void> {
  await change('settings', undefined, { method: 'PUT', body });
  await refreshHistory();
}
