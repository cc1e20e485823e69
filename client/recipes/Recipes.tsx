import { useMutation } from '@tanstack/react-query';
import { BookMarked, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../shared/api/stored.ts';
import { useRecipes } from '../api/stored.ts';
import { Screen } from '../shell/Screen.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { ImportedDialog } from './ImportedDialog.tsx';
import { RecipeEntry } from './RecipeEntry.tsx';
import { importRecipe } from './recipe-file.ts';

export function Recipes(): ReactElement {
  const { data, error } = useRecipes();
  const importing = useMutation({ mutationFn: importRecipe });
  return (
    <Screen title="Recipes">
      <div className="screen-heading">
        <div>
          <h1>Recipes</h1>
          <p className="muted">Steps saved under a name, for the chore that comes every week.</p>
        </div>
        <FileButton
          icon={Upload}
          accept=".json"
          busy={importing.isPending}
          onFiles={([file]) => importing.mutate(file)}
        >
          Import a recipe
        </FileButton>
      </div>
      <ErrorNotice error={importing.error ?? error} />
      {data?.unreadable.map(({ message }) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
      {!data && !error && <Loading />}
      {data && <RecipeGroup title="Your recipes" recipes={data.items.filter(({ builtIn }) => !builtIn)} />}
      {data && <RecipeGroup title="Ready to use" recipes={data.items.filter(({ builtIn }) => builtIn)} />}
      {importing.data && <ImportedDialog saved={importing.data} onClose={importing.reset} />}
    </Screen>
  );
}

function RecipeGroup({ title, recipes }: { title: string; recipes: SavedRecipe[] }): ReactElement {
  return (
    <section className="stack" aria-label={title}>
      <h2 className="eyebrow">{title}</h2>
      {recipes.length > 0 ? (
        <ul className="card entries">
          {recipes.map((saved) => (
            <RecipeEntry key={saved.id} saved={saved} />
          ))}
        </ul>
      ) : (
        <div className="card">
          <EmptyState icon={BookMarked} title="None saved yet">
            <p>Set up a job as you want it, then choose “Save as recipe” under the preview.</p>
          </EmptyState>
        </div>
      )}
    </section>
  );
}
