import { type ReactElement, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { baseName } from '../ui/format.ts';
import { ReadDialog } from './ReadDialog.tsx';
import { readFor, withRead } from './read-for.ts';

interface FileReadDialogProps {
  source: Source;
  recipe: RecipeInput;
  path: string;
  onChange(recipe: RecipeInput): void;
  onClose(): void;
}

/** Corrects how one file of the source is read, or all of them. */
export function FileReadDialog({ source, recipe, path, onChange, onClose }: FileReadDialogProps): ReactElement {
  const [isForAll, setForAll] = useState(recipe.read !== undefined && !recipe.readByFile?.[path]);
  return (
    <ReadDialog
      name={baseName(path)}
      subject={{ source, path }}
      read={readFor(recipe, path)}
      onSave={(read) => onChange(withRead(recipe, read, isForAll ? undefined : path))}
      onClose={onClose}
    >
      <Checkbox checked={isForAll} onChange={setForAll}>
        Read all the files this way
      </Checkbox>
    </ReadDialog>
  );
}
