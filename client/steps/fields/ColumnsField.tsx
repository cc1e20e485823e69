import { Plus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Column } from '../../../shared/recipe/fields.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ColumnBlank } from '../columns/ColumnBlank.tsx';
import type { Columns } from '../columns/use-columns.ts';

interface ColumnsFieldProps {
  label: string;
  columns: Columns;
  value: Column[];
  onChange(columns: Column[]): void;
  /** What no column stands for, such as “every column”, where that may be chosen. */
  none?: string;
}

/** Any number of columns within a sentence. */
export function ColumnsField({ label, columns, value, onChange, none }: ColumnsFieldProps): ReactElement {
  const shown = value.length > 0 ? value : [none ? undefined : ''];
  const unused = columns.choices.find(({ column }) => !value.includes(column));
  const without = shown.length > 1 ? 'Leave this column out' : none;
  return (
    <>
      {shown.map((column, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a blank keeps the focus when its column changes
        <Fragment key={index}>
          {index > 0 && ' and '}
          <ColumnBlank
            label={index === 0 ? label : `${label} ${index + 1}`}
            columns={columns}
            value={column}
            onChange={(chosen) => onChange([...new Set(value.toSpliced(index, 1, chosen))])}
            none={without ? { title: without, onChoose: () => onChange(value.toSpliced(index, 1)) } : undefined}
          />
        </Fragment>
      ))}
      {value.length > 0 && unused && (
        <IconButton label={`${label}: add another`} icon={Plus} onClick={() => onChange([...value, unused.column])} />
      )}
    </>
  );
}
