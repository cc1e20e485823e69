import { Plus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Column } from '../../../shared/recipe/fields.ts';
import { formatList } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Picker, type PickerOption } from '../controls/Picker.tsx';
import { type ColumnChoice, columnLabel, findChoice } from './column-choices.ts';
import type { Columns } from './use-columns.ts';

const SAMPLE_VALUES = 3;
const SAMPLE_CHARACTERS = 80;

export function optionFor(choice: ColumnChoice, onChoose: (column: Column) => void): PickerOption {
  const samples = [...new Set(choice.values)].slice(0, SAMPLE_VALUES).join(' · ');
  const hint = samples.slice(0, SAMPLE_CHARACTERS) || 'New, or empty in the first rows';
  return { title: choice.label, hint, onChoose: () => onChoose(choice.column) };
}

export const isMissing = ({ choices }: Columns, column: Column | undefined): column is Column =>
  Boolean(column) && choices.length > 0 && !findChoice(choices, column as Column);

interface ColumnBlankProps {
  label: string;
  columns: Columns;
  /** `''` until one is chosen. */
  value: Column | undefined;
  onChange(column: Column): void;
  /** The choice of no column, such as “any column”. */
  none?: { title: string; onChoose(): void };
}

export function ColumnBlank({ label, columns, value, onChange, none }: ColumnBlankProps): ReactElement {
  const chosen = value ? findChoice(columns.choices, value) : undefined;
  const unfilled = value === undefined && none ? none.title : 'choose a column…';
  const text = value ? (chosen?.label ?? columnLabel(value)) : unfilled;
  const options = columns.choices.map((choice) => ({ ...optionFor(choice, onChange), chosen: choice === chosen }));
  return (
    <Picker
      className="blank blank-button"
      label="Columns"
      aria-label={`${label}: ${text}`}
      data-missing={isMissing(columns, value)}
      options={none ? [{ ...none, chosen: value === undefined }, ...options] : options}
    >
      {text}
    </Picker>
  );
}

interface ColumnsBlankProps {
  label: string;
  columns: Columns;
  /** Undefined for the whole row, and empty until one is chosen. */
  value: Column[] | undefined;
  onChange(columns: Column[] | undefined): void;
}

/** One column, several, or the whole row. */
export function ColumnsBlank({ label, columns, value, onChange }: ColumnsBlankProps): ReactElement {
  const whole = { title: columns.isLines ? 'the whole line' : 'the whole row', onChoose: () => onChange(undefined) };
  const shown = value?.length ? value : [value && ''];
  const without = (index: number): typeof whole => ({
    title: 'Leave this column out',
    onChoose: () => onChange(value?.toSpliced(index, 1)),
  });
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
            onChange={(chosen) => onChange((value ?? []).toSpliced(index, 1, chosen))}
            none={shown.length > 1 ? without(index) : whole}
          />
        </Fragment>
      ))}
    </>
  );
}

export function AddColumn({ columns, value, onChange }: Omit<ColumnsBlankProps, 'label'>): ReactElement | null {
  const others = columns.choices.filter((choice) => !value?.includes(choice.column));
  if (!value?.length || others.length === 0) return null;
  return (
    <Picker
      className="button button-link small"
      label="Columns"
      options={others.map((choice) => optionFor(choice, (column) => onChange([...value, column])))}
    >
      <Plus size={16} aria-hidden />
      Match on another column too
    </Picker>
  );
}

interface MissingColumnsProps {
  columns: Columns;
  used: (Column | undefined)[] | undefined;
}

export function MissingColumns({ columns, used = [] }: MissingColumnsProps): ReactElement | null {
  const { earlier, fileName } = columns;
  // A name that the files never had is asked about once, above the preview.
  const isTold = (column: Column): boolean =>
    !earlier || typeof column === 'number' || Boolean(findChoice(earlier, column));
  const missing = used.filter((column) => isMissing(columns, column)).filter(isTold);
  if (missing.length === 0) return null;
  const names = `${missing.length === 1 ? 'column' : 'columns'} ${formatList(missing.map((column) => `“${columnLabel(column)}”`))}`;
  return (
    <Notice tone="warning">
      {earlier && typeof missing[0] === 'string'
        ? `The steps above leave no ${names}`
        : `There is no ${names} in ${fileName}`}
      . Choose another.
    </Notice>
  );
}
