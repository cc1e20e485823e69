import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { deleteRecipe } from '../api/stored.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { RecipeSteps } from './RecipeSteps.tsx';

/** Shows what a recipe from someone else does, before it is ever run. */
export function ImportedDialog({ saved, onClose }: { saved: SavedRecipe; onClose(): void }): ReactElement {
  const removal = useMutation({ mutationFn: () => deleteRecipe(saved.id), onSuccess: onClose });
  const actions = (
    <>
      <Button busy={removal.isPending} onClick={() => removal.mutate()}>
        Discard it
      </Button>
      <Button variant="primary" data-autofocus onClick={onClose}>
        Keep it
      </Button>
    </>
  );
  return (
    <Dialog title={`Imported “${saved.name}”`} onClose={onClose} actions={actions}>
      <p>This is what it does:</p>
      <RecipeSteps recipe={saved.recipe} />
      {saved.recipe.steps.some(({ op }) => op === 'run') && (
        <Notice tone="warning">It starts a program, and what a program does cannot be undone.</Notice>
      )}
      <p className="muted">Like every recipe, it shows you a preview before anything changes.</p>
      <ErrorNotice error={removal.error} />
    </Dialog>
  );
}
