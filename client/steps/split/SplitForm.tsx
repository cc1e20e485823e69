import type { ReactElement } from 'react';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { groupingColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { CountBlank } from '../controls/CountBlank.tsx';
import type { FormProps } from '../step-input.ts';
import { ROWS_IN_A_PART } from './index.ts';

const WAYS = [
  { value: 'rows', label: 'every so many rows' },
  { value: 'column', label: 'each value in a column' },
] as const;

export default function SplitForm({ step: { rows, column }, change }: FormProps<'split'>): ReactElement {
  const columns = useColumns();
  const chooseWay = (way: 'rows' | 'column'): void =>
    change(
      way === 'rows'
        ? { rows: ROWS_IN_A_PART, column: undefined }
        : { rows: undefined, column: groupingColumn(columns.choices)?.column ?? '' },
    );
  return (
    <>
      <Sentence>
        Make a file for{' '}
        <SelectBlank
          label="How to split"
          value={rows === undefined ? 'column' : 'rows'}
          options={WAYS}
          onChange={chooseWay}
        />
      </Sentence>
      {rows === undefined ? (
        <Sentence>
          The column is{' '}
          <ColumnBlank
            label="Column to split by"
            columns={columns}
            value={column}
            onChange={(chosen) => change({ column: chosen })}
          />
        </Sentence>
      ) : (
        <Sentence>
          <CountBlank label="Rows in each file" min={1} value={rows} onChange={(count) => change({ rows: count })} />{' '}
          rows in each
        </Sentence>
      )}
      <MissingColumns columns={columns} used={[column]} />
      <p className="hint">Every new file gets the header. The originals stay as they are.</p>
    </>
  );
}
