import { type ReactElement, useState } from 'react';
import type { Chore, ChoreRequest } from '../../shared/api/chores.ts';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { saveChore } from '../api/chores.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { PathPicker } from '../ui/PathPicker.tsx';
import { ResultsPlace } from './ResultsPlace.tsx';

interface ChoreDialogProps {
  saved: SavedRecipe;
  chore: Chore | undefined;
  onClose(): void;
}

/** Gives a saved recipe a folder to remember, or takes it away. */
export function ChoreDialog({ saved, chore: present, onClose }: ChoreDialogProps): ReactElement {
  const [chore, setChore] = useState<ChoreRequest | undefined>(
    present && { folder: present.folder, copiesTo: present.copiesTo },
  );
  const [isPicking, setPicking] = useState(false);
  const [isOn, setOn] = useState(true);
  if (isPicking || !chore) {
    const pick = (folder: string): void => {
      setChore({ ...chore, folder });
      setPicking(false);
    };
    return (
      <PathPicker
        title="Where do its files arrive?"
        pick="folder"
        start={chore?.folder}
        onPick={pick}
        onClose={onClose}
      />
    );
  }
  return (
    <ConfirmDialog
      title={`The folder of “${saved.name}”`}
      confirmLabel="Save"
      onConfirm={() => saveChore(saved.id, isOn ? chore : undefined)}
      onClose={onClose}
    >
      <Checkbox checked={isOn} onChange={setOn}>
        Tell me on Home when new files arrive
      </Checkbox>
      {isOn && (
        <>
          <p>
            In {chore.folder}{' '}
            <Button variant="link" aria-label="Change the folder" onClick={() => setPicking(true)}>
              Change
            </Button>
          </p>
          <ResultsPlace recipe={saved.recipe} chore={chore} onChange={setChore} />
        </>
      )}
    </ConfirmDialog>
  );
}
