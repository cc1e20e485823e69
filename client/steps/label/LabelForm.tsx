import type { ReactElement } from 'react';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { optionalAmong } from '../columns/column-choices.ts';
import { useColumns } from '../columns/use-columns.ts';
import type { FormProps } from '../step-input.ts';

export default function LabelForm({ step, change }: FormProps<'label'>): ReactElement {
  const columns = useColumns();
  return (
    <>
      <Sentence>
        Rename{' '}
        <ColumnBlank
          label="Column to rename"
          columns={columns}
          value={step.column}
          onChange={(column) => change({ column, optional: optionalAmong([column], columns.choices) })}
        />{' '}
        to{' '}
        <TextBlank label="New name" placeholder="a new name" value={step.name} onChange={(name) => change({ name })} />
      </Sentence>
      <MissingColumns columns={columns} used={[step.column]} />
    </>
  );
}
