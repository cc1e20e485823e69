import type { ReactElement } from 'react';
import type { Column } from '../../../shared/recipe/fields.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { formatList } from '../../ui/format.ts';
import { isMissing, MissingColumns } from '../columns/ColumnBlank.tsx';
import { columnLabel, findChoice, optionalAmong } from '../columns/column-choices.ts';
import { useColumns } from '../columns/use-columns.ts';
import { Options } from '../controls/Options.tsx';
import type { FormProps } from '../step-input.ts';

export default function DropForm({ step, change }: FormProps<'drop'>): ReactElement {
  const columns = useColumns();
  const { choices } = columns;
  const set = (going: Column[]): void => change({ columns: going, optional: optionalAmong(going, choices) });
  const offered = [
    ...choices.map(({ column }) => column),
    ...step.columns.filter((column) => isMissing(columns, column)),
  ];
  const isIt = (column: Column) => (other: Column) => (findChoice(choices, other)?.column ?? other) === column;
  return (
    <>
      <Options
        summary={
          step.columns.length > 0 ? `Without ${formatList(step.columns.map(columnLabel))}.` : 'Tick those that go.'
        }
        inUse={step.columns.length === 0}
      >
        {offered.map((column) => (
          <Checkbox
            key={column}
            checked={step.columns.some(isIt(column))}
            onChange={(goes) =>
              set(goes ? [...step.columns, column] : step.columns.filter((other) => !isIt(column)(other)))
            }
          >
            Remove {columnLabel(column)}
          </Checkbox>
        ))}
      </Options>
      <MissingColumns columns={columns} used={step.columns} />
    </>
  );
}
