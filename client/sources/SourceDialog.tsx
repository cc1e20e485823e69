import type { ReactElement } from 'react';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { draftFor, openWorkspace } from '../workspace/draft.ts';
import { DropArea } from './DropArea.tsx';

export interface WaitingRecipe {
  name: string;
  recipe: RecipeInput;
}

/** Asks for the files of a job that was chosen first, then opens the workspace on them. */
export function SourceDialog({ name, recipe, onClose }: WaitingRecipe & { onClose(): void }): ReactElement {
  const isAboutNames = recipe.steps.some(({ op }) => STEP_KINDS[op] === 'file');
  return (
    <Dialog title={`${name}: which files?`} onClose={onClose} wide>
      <DropArea
        samples={isAboutNames ? 'photos' : 'tables'}
        onChoose={(chosen) => openWorkspace(draftFor(chosen, recipe))}
      />
      <p className="muted">
        Dropped files are worked on as copies. To change files where they are, choose their folder. Either way you see a
        preview first.
      </p>
    </Dialog>
  );
}
