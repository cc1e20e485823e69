import type { ReactElement } from 'react';
import type { Group } from '../../../shared/recipe/select.ts';
import { WORKBOOK } from '../../recipes/reusable.ts';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { Button } from '../../ui/Button.tsx';
import { newStep } from '../catalog.ts';
import { GroupField } from '../fields/GroupField.tsx';
import { OptionalName } from '../fields/OptionalName.tsx';
import { OutputName } from '../fields/OutputName.tsx';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';
import { ColumnGrid } from './ColumnGrid.tsx';

const GROUP_NAME = '{group}';
const CSV = /\.csv$/i;

/** Each group needs a file of its own. */
function outputFor(output: string, group: Group | undefined): string {
  if (!group) return output.replace(GROUP_NAME, '').trim();
  return output.includes(GROUP_NAME) ? output : output.replace(/[^/]*$/, `${GROUP_NAME} $&`);
}

export default function MergeForm({ step, index, change }: FormProps<'merge'>): ReactElement {
  const { recipe, files, onChange } = useWorkspace();
  const setGroup = (group: Group | undefined): void =>
    onChange({ ...recipe, group, steps: recipe.steps.with(index, { ...step, output: outputFor(step.output, group) }) });
  return (
    <>
      <GroupField verb="Combine" ungrouped="all the files into one" onChange={setGroup} />
      <FileOrder />
      <ColumnGrid index={index} />
      <OutputName output={step.output} change={change} />
      {CSV.test(step.output) && files.some(({ path }) => WORKBOOK.test(path)) && (
        <Button variant="link" className="small" onClick={() => change({ output: step.output.replace(CSV, '.xlsx') })}>
          Make it a workbook, to keep numbers and dates
        </Button>
      )}
      <OptionalName
        noun="column"
        label="Name of the new column"
        name={step.sourceColumn}
        usualName="Source file"
        onChange={(sourceColumn) => change({ sourceColumn })}
      >
        Add a column that says which file each row came from
      </OptionalName>
      {recipe.steps.every(({ op }) => op !== 'truncate') && (
        <Button
          variant="link"
          className="small"
          onClick={() => onChange({ ...recipe, steps: recipe.steps.toSpliced(index, 0, newStep('truncate')) })}
        >
          Take only the first rows of each file
        </Button>
      )}
    </>
  );
}
