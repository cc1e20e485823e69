import type { ReactElement } from 'react';
import { SelectForm } from '../../select/SelectForm.tsx';
import { useWorkspace } from '../workspace-context.ts';

/** Choosing the files is most of the job of moving, copying or deleting them, so it stands in the step itself. */
export function WhichFiles({ index }: { index: number }): ReactElement | null {
  const workspace = useWorkspace();
  const isShownAbove = workspace.recipe.steps.slice(0, index).some(({ op }) => op === 'move' || op === 'copy');
  if (isShownAbove) return null;
  return (
    <div className="form form-part">
      <h4>Which files?</h4>
      <SelectForm {...workspace} />
    </div>
  );
}
