import type { ReactElement } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { saveRecipe, useRecipes } from '../api/stored.ts';
import { baseName } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { describeRecipe } from './describe-recipe.ts';
import { NameDialog } from './NameDialog.tsx';
import { RecipeSteps } from './RecipeSteps.tsx';
import { listsOf, reusable } from './reusable.ts';

interface SaveRecipeDialogProps {
  source: Source;
  recipe: RecipeInput;
  onSaved(name: string): void;
  onClose(): void;
}

function whereListLives(list: List): string[] {
  if (!('path' in list)) return [];
  if ('upload' in list) {
    return [`${list.path} is a copy from today. To have later changes count, choose the list from its folder instead.`];
  }
  const place = list.path === baseName(list.path) ? `${list.path} among the files` : list.path;
  return [`Each run reads ${place}, and asks for the list if it is not there.`];
}

export function SaveRecipeDialog({ source, recipe, onSaved, onClose }: SaveRecipeDialogProps): ReactElement {
  const saved = useRecipes().data?.items ?? [];
  const general = reusable(recipe, source);
  const namesake = (name: string): SavedRecipe | undefined =>
    saved.find((other) => !other.builtIn && other.name === name);
  const save = async (name: string): Promise<void> => {
    await saveRecipe({ name, recipe: general }, namesake(name)?.id);
    onSaved(name);
  };
  return (
    <NameDialog
      title="Save as recipe"
      confirmLabel="Save recipe"
      name={describeRecipe(recipe)}
      onSave={save}
      onClose={onClose}
    >
      {(name) => (
        <>
          <p>Next time, drop your new files and choose this recipe. It keeps these steps, but not the files:</p>
          <RecipeSteps recipe={general} />
          {[...new Set(listsOf(general).flatMap(whereListLives))].map((sentence) => (
            <Notice key={sentence}>{sentence}</Notice>
          ))}
          {namesake(name) && <Notice tone="warning">Saving replaces the recipe that already has this name.</Notice>}
        </>
      )}
    </NameDialog>
  );
}
