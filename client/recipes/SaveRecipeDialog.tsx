import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { saveRecipe, useRecipes } from '../api/stored.ts';
import { Notice } from '../ui/Notice.tsx';
import { describeRecipe } from './describe-recipe.ts';
import { NameDialog } from './NameDialog.tsx';
import { RecipeSteps } from './RecipeSteps.tsx';
import { type InHand, reusable } from './reusable.ts';

interface SaveRecipeDialogProps extends InHand {
  onSaved(name: string): void;
  onClose(): void;
}

export function SaveRecipeDialog({ onSaved, onClose, ...inHand }: SaveRecipeDialogProps): ReactElement {
  const saved = useRecipes().data?.items ?? [];
  const general = reusable(inHand);
  const namesake = (name: string): SavedRecipe | undefined =>
    saved.find((other) => !other.builtIn && other.name === name);
  const save = async (name: string): Promise<void> => {
    onSaved((await saveRecipe({ name, recipe: general }, namesake(name)?.id)).name);
  };
  return (
    <NameDialog
      title="Save as recipe"
      confirmLabel="Save recipe"
      name={describeRecipe(general)}
      onSave={save}
      onClose={onClose}
    >
      {(name) => (
        <>
          <p>Next time, drop your new files and choose this recipe. It keeps these steps, but not the files:</p>
          <RecipeSteps recipe={general} />
          {namesake(name) && <Notice tone="warning">Saving replaces the recipe that already has this name.</Notice>}
        </>
      )}
    </NameDialog>
  );
}
