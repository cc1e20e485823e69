import { type ReactElement, useState } from 'react';
import type { ChoreRequest } from '../../shared/api/chores.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { Button } from '../ui/Button.tsx';
import { PathPicker } from '../ui/PathPicker.tsx';

interface ResultsPlaceProps {
  recipe: RecipeInput;
  chore: ChoreRequest;
  onChange(chore: ChoreRequest): void;
}

/** Says where a chore's results go, and lets that be changed. */
export function ResultsPlace({ recipe, chore, onChange }: ResultsPlaceProps): ReactElement {
  const [isPicking, setPicking] = useState(false);
  const { folder, copiesTo } = chore;
  const promise = 'You always see a preview first.';
  if (recipe.steps.some(({ op }) => ['move', 'copy', 'trash', 'run'].includes(op)))
    return <p className="muted">{promise}</p>;
  const pick = (chosen: string): void => {
    onChange({ ...chore, copiesTo: chosen });
    setPicking(false);
  };
  return (
    <div className="muted">
      {promise} {copiesTo ? `Results are saved as copies in ${copiesTo}.` : 'The changes are made in that folder.'}{' '}
      <Button
        variant="link"
        onClick={() => (copiesTo ? onChange({ ...chore, copiesTo: undefined }) : setPicking(true))}
      >
        {copiesTo ? 'Change the files themselves instead' : 'Save copies elsewhere instead'}
      </Button>
      {isPicking && (
        <PathPicker
          title="Where should the copies go?"
          pick="folder"
          start={folder}
          onPick={pick}
          onClose={() => setPicking(false)}
        />
      )}
    </div>
  );
}
