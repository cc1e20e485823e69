import type { ReactElement } from 'react';
import { meaningOf } from '../../../shared/matching/match-columns.ts';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { ColumnsField } from '../fields/ColumnsField.tsx';
import { freeName } from '../fields/free-name.ts';
import { UsualOrTyped } from '../fields/UsualOrTyped.tsx';
import type { FormProps } from '../step-input.ts';

const SEPARATORS = [
  { value: ' ', label: 'a space' },
  { value: ', ', label: 'a comma and a space' },
  { value: '-', label: 'a dash' },
  { value: '', label: 'nothing' },
];

export default function JoinColumnsForm({ step, change }: FormProps<'joinColumns'>): ReactElement {
  const columns = useColumns();
  const { choices } = columns;
  const parts = ['firstName', 'lastName'].flatMap(
    (part) => choices.find(({ label }) => meaningOf(label) === part)?.column ?? [],
  );
  const isGuessed = step.columns.length === 0 && parts.length === 2;
  useGuess(isGuessed ? { columns: parts, name: freeName('Full name', choices) } : undefined, change);
  return (
    <>
      <Sentence>
        Join{' '}
        <ColumnsField
          label="Column to join"
          columns={columns}
          value={step.columns}
          onChange={(chosen) => change({ columns: chosen })}
        />
      </Sentence>
      <MissingColumns columns={columns} used={step.columns} />
      <Sentence>
        with{' '}
        <UsualOrTyped
          label="Between them"
          value={step.separator}
          usual={SEPARATORS}
          onChange={(separator) => change({ separator })}
        />{' '}
        between them, as{' '}
        <TextBlank label="Name of the new column" value={step.name} onChange={(name) => change({ name })} />
      </Sentence>
    </>
  );
}
