import { Download, Pencil, Play, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { useChores } from '../api/chores.ts';
import { deleteRecipe, saveRecipe } from '../api/stored.ts';
import { ChoreDialog } from '../chores/ChoreDialog.tsx';
import { SourceDialog } from '../sources/SourceDialog.tsx';
import { placeOf } from '../steps/lists/list-place.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { baseName, formatList } from '../ui/format.ts';
import { describeRecipe } from './describe-recipe.ts';
import { listsOf } from './list-places.ts';
import { NameDialog } from './NameDialog.tsx';
import { exportRecipe } from './recipe-file.ts';

export function RecipeEntry({ saved }: { saved: SavedRecipe }): ReactElement {
  const { id, name, recipe, builtIn } = saved;
  const [dialog, setDialog] = useState<'run' | 'rename' | 'delete' | 'export' | 'chore'>();
  const chore = useChores().data?.find((each) => each.id === id);
  const close = (): void => setDialog(undefined);
  const rename = async (newName: string): Promise<void> => void (await saveRecipe({ name: newName, recipe }, id));
  const listNames = [...new Set(listsOf(recipe).flatMap((list) => ('path' in list ? baseName(list.path) : [])))];
  const isWhole = listsOf(recipe).every((list) => ['pasted', 'among-files'].includes(placeOf(list)));
  return (
    <li aria-label={name}>
      <div className="entry-words">
        <h3>{name}</h3>
        {describeRecipe(recipe) !== name && <p className="muted">{describeRecipe(recipe)}</p>}
        {!builtIn && (
          <p className="muted small">
            {chore && `Looks for new files in ${chore.folder}. `}
            <Button variant="link" onClick={() => setDialog('chore')}>
              {chore ? 'Change' : 'Remember a folder'}
            </Button>
          </p>
        )}
      </div>
      <div className="cluster">
        {!builtIn && (
          <>
            <Button variant="quiet" icon={Pencil} onClick={() => setDialog('rename')}>
              Rename
            </Button>
            <Button variant="quiet" icon={Trash2} onClick={() => setDialog('delete')}>
              Delete
            </Button>
          </>
        )}
        <Button variant="quiet" icon={Download} onClick={() => (isWhole ? exportRecipe(saved) : setDialog('export'))}>
          Export
        </Button>
        <Button icon={Play} onClick={() => setDialog('run')}>
          Use on files
        </Button>
      </div>
      {dialog === 'run' && <SourceDialog name={name} recipe={recipe} onClose={close} />}
      {dialog === 'chore' && <ChoreDialog saved={saved} chore={chore} onClose={close} />}
      {dialog === 'rename' && (
        <NameDialog title="Rename recipe" confirmLabel="Rename" name={name} onSave={rename} onClose={close} />
      )}
      {dialog === 'export' && (
        <ConfirmDialog
          title="Export without the list?"
          confirmLabel="Export"
          onConfirm={async () => exportRecipe(saved)}
          onClose={close}
        >
          <p>
            The exported file holds the steps, but not {formatList(listNames)}. Send that along with it. Whoever uses
            the recipe is asked for the list if it cannot be found.
          </p>
        </ConfirmDialog>
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`Delete “${name}”?`}
          confirmLabel="Delete recipe"
          danger
          onConfirm={() => deleteRecipe(id)}
          onClose={close}
        >
          <p>Only the saved steps go. Your files and your history stay as they are.</p>
        </ConfirmDialog>
      )}
    </li>
  );
}
