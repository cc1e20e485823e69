import { type ReactElement, useState } from 'react';
import type { ChoreRequest } from '../../shared/api/chores.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { saveChore } from '../api/chores.ts';
import { saveRecipe, useRecipes } from '../api/stored.ts';
import { ResultsPlace } from '../chores/ResultsPlace.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { baseName } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { describeRecipe } from './describe-recipe.ts';
import { NameDialog } from './NameDialog.tsx';
import { RecipeSteps } from './RecipeSteps.tsx';
import { type InHand, reusable } from './reusable.ts';

interface SaveRecipeDialogProps extends InHand {
  /** The preview in hand, whose files a remembered folder will not offer again once they are done. */
  job?: Job;
  onSaved(name: string): void;
  onClose(): void;
}

export function SaveRecipeDialog({ job, onSaved, onClose, ...inHand }: SaveRecipeDialogProps): ReactElement {
  const saved = useRecipes().data?.items ?? [];
  const general = reusable(inHand);
  const folder = 'folder' in inHand.source ? inHand.source.folder : undefined;
  const [chore, setChore] = useState<ChoreRequest | undefined>(
    job?.chore && { folder: job.chore.folder, copiesTo: job.chore.copiesTo },
  );
  const namesake = (name: string): SavedRecipe | undefined =>
    saved.find((other) => !other.builtIn && other.name === name);
  const save = async (name: string): Promise<void> => {
    const made = await saveRecipe({ name, recipe: general }, namesake(name)?.id);
    if (chore) await saveChore(made.id, { ...chore, job: job?.id });
    else if (made.id === job?.chore?.id) await saveChore(made.id, undefined);
    onSaved(made.name);
  };
  return (
    <NameDialog
      title="Save as recipe"
      confirmLabel="Save recipe"
      name={saved.find(({ id }) => id === job?.chore?.id)?.name ?? describeRecipe(general)}
      onSave={save}
      onClose={onClose}
    >
      {(name) => (
        <>
          <p>Next time, drop your new files and choose this recipe. It keeps these steps, but not the files:</p>
          <RecipeSteps recipe={general} />
          {folder && (
            <Checkbox checked={chore !== undefined} onChange={(isOn) => setChore(isOn ? { folder } : undefined)}>
              Tell me on Home when new files arrive in {baseName(folder)}
            </Checkbox>
          )}
          {chore && <ResultsPlace recipe={general} chore={chore} onChange={setChore} />}
          {namesake(name) && <Notice tone="warning">Saving replaces the recipe that already has this name.</Notice>}
        </>
      )}
    </NameDialog>
  );
}
