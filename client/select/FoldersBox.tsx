import type { ReactElement } from 'react';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { useSelect } from './use-select.ts';

/** Only real folders can be renamed or moved, and by no other step. */
export function FoldersBox(): ReactElement | null {
  const { source, recipe } = useWorkspace();
  const [{ kind, copies }, change] = useSelect();
  const { steps } = recipe;
  const fits =
    'folder' in source && !copies && steps.length > 0 && steps.every(({ op }) => op === 'rename' || op === 'move');
  if (!fits && kind !== 'folders') return null;
  return (
    <Checkbox checked={kind === 'folders'} onChange={(checked) => change({ kind: checked ? 'folders' : undefined })}>
      Work on the folders, not the files
    </Checkbox>
  );
}
