import type { ReactElement } from 'react';
import type { TidyHow } from '../../../shared/steps/tidy.ts';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns } from '../columns/use-columns.ts';
import { ColumnsField } from '../fields/ColumnsField.tsx';
import type { FormProps } from '../step-input.ts';
import { Slips } from './Slips.tsx';
import { AmountFields, DateFields, PadFields, PhoneFields } from './settings.tsx';
import { withHow } from './tidy-guess.ts';
import { WAYS } from './ways.ts';

const CHOICES = Object.entries(WAYS).map(([how, { label }]) => ({ value: how as TidyHow, label }));
const FIELDS: Partial<Record<TidyHow, (props: FormProps<'tidy'>) => ReactElement | null>> = {
  email: Slips,
  phone: PhoneFields,
  date: DateFields,
  number: AmountFields,
  pad: PadFields,
};
const SUITS_ANY_COLUMN: TidyHow[] = ['spaces', 'garbled', 'upper', 'lower'];

export default function TidyForm(props: FormProps<'tidy'>): ReactElement {
  const { step, change } = props;
  const columns = useColumns();
  const Fields = FIELDS[step.how];
  const offersAll = !step.columns || (step.columns.length > 0 && SUITS_ANY_COLUMN.includes(step.how));
  return (
    <>
      <Sentence>
        Tidy{' '}
        <SelectBlank
          label="What to tidy"
          value={step.how}
          options={CHOICES}
          onChange={(how) => change(withHow(step, how, columns.choices))}
        />{' '}
        in{' '}
        <ColumnsField
          label="Column to tidy"
          columns={columns}
          value={step.columns ?? []}
          none={offersAll ? 'every column' : undefined}
          onChange={(chosen) => change({ columns: chosen.length > 0 ? chosen : undefined })}
        />
      </Sentence>
      <MissingColumns columns={columns} used={step.columns} />
      {WAYS[step.how].example && <p className="hint">{WAYS[step.how].example}</p>}
      {Fields && <Fields {...props} />}
    </>
  );
}
