import { type ReactElement, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { workbookOf } from '../../shared/sheet-paths.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { baseName, formatList } from '../ui/format.ts';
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
  const [isForAll, setForAll] = useState(false);
  const corrected = Object.keys(recipe.readByFile ?? {}).filter((other) => other !== path);
  return (
    <ReadDialog
      name={baseName(path)}
      subject={{ source, path: workbookOf(path) }}
      read={readFor(recipe, path)}
      onSave={(read) => onChange(withRead(recipe, read, path, isForAll))}
      onClose={onClose}
    >
      <Checkbox checked={isForAll} onChange={setForAll}>
        Read all the files this way
        {corrected.length > 0 && `, but for ${formatList(corrected.slice(0, 3).map(baseName), corrected.length)}`}
      </Checkbox>
    </ReadDialog>
  );
}
