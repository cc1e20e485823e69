import type { ReactElement } from 'react';
import { useWorkspace } from '../../steps/workspace-context.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { withDocuments } from './field-edits.ts';

/** It is ticked when its step is added, but a recipe from before there was a choice keeps its meaning. */
export function DocumentsBox(): ReactElement {
  const { recipe, onChange } = useWorkspace();
  return (
    <Checkbox checked={recipe.read?.documents === true} onChange={(isOn) => onChange(withDocuments(recipe, isOn))}>
      Read PDF and Word (.docx) files too
    </Checkbox>
  );
}
