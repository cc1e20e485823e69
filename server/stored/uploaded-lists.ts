import type { List } from '../../shared/recipe/list.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import { listsOf } from '../steps/lists/recipe-lists.ts';

type UploadedList = Extract<List, { upload: string }>;

/** The lists of a recipe that were dropped on the page. */
export const uploadedLists = (recipe: Recipe): UploadedList[] =>
  listsOf(recipe).filter((list): list is UploadedList => 'upload' in list);
