import type { ReactElement } from 'react';
import type { List } from '../../shared/recipe/list.ts';
import type { ListInFile } from '../steps/lists/list-place.ts';
import { NO_LIST } from '../steps/lists/no-list.ts';
import { useSourcePaths } from '../steps/source-files.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { baseName } from '../ui/format.ts';
import { mapLists } from './list-places.ts';

/** Asks whether a list that a recipe remembers in another folder is still the one to use. */
export function WhichList({ list }: { list: ListInFile }): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const name = baseName(list.path).toLowerCase();
  const namesake = useSourcePaths('tables').data?.find((path) => baseName(path).toLowerCase() === name);
  const answer = (changed: (old: ListInFile) => List): void =>
    onChange(mapLists(recipe, (old) => ('path' in old && old.path === list.path ? changed(old) : old)));
  return (
    <>
      <p>
        These steps remember the list <strong>{list.path}</strong>, which is not among your files and may be out of
        date.
      </p>
      <div className="cluster">
        {namesake && (
          <Button variant="primary" onClick={() => answer((old) => ({ ...old, path: namesake }))}>
            Use the {namesake} among these files
          </Button>
        )}
        <Button onClick={() => answer((old) => ({ ...old, linked: true }))}>Keep using that one</Button>
        <Button onClick={() => answer(() => NO_LIST)}>Choose another</Button>
      </div>
      <p className="muted small">Save the recipe again afterwards, and it keeps your answer.</p>
    </>
  );
}
