import type { ReactElement } from 'react';
import type { FileItem } from '../../shared/api/plans.ts';
import { Button } from '../ui/Button.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';

interface ValuesOnlyProps {
  file: FileItem;
  workspace: WorkspaceProps;
}

/** The way on for a workbook that cannot be changed whole. */
export function OfferValuesOnly({ file, workspace: { recipe, job, onChange } }: ValuesOnlyProps): ReactElement {
  const valuesOnly = [...(recipe.valuesOnly ?? []), file.sheetOf ?? file.path];
  return (
    <div className="cluster values-only">
      <Button onClick={() => onChange({ ...recipe, valuesOnly })}>Make a copy with values only</Button>
      {(job?.summary?.files.blocked ?? 0) > 1 && (
        <Button variant="link" onClick={() => onChange({ ...recipe, workbooks: 'values', valuesOnly: undefined })}>
          Do that for every workbook
        </Button>
      )}
    </div>
  );
}

/** Takes that choice back. */
export function OfferWhole({ file, workspace: { recipe, onChange } }: ValuesOnlyProps): ReactElement | null {
  const path = file.madeFrom ?? file.path;
  const others = recipe.valuesOnly?.filter((each) => each !== path) ?? [];
  const wasChosen = recipe.valuesOnly?.includes(path) || (recipe.workbooks === 'values' && /\.xls[xm]$/i.test(path));
  if (!wasChosen) return null;
  const keepWhole = (): void =>
    onChange({ ...recipe, workbooks: 'whole', valuesOnly: others.length > 0 ? others : undefined });
  return (
    <Button variant="link" className="small" onClick={keepWhole}>
      Change the workbook itself instead
    </Button>
  );
}
