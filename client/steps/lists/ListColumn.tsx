import type { ReactElement } from 'react';
import type { List } from '../../../shared/recipe/list.ts';
import { Sentence } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumnsIn } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { listName } from './ListReading.tsx';
import { useListSample } from './use-list-sample.ts';

interface ListColumnProps {
  noun: string;
  list: List;
  onChange(list: List): void;
}

/** Asks which column holds the entries. Nothing in a list of customers and orders says which is meant. */
export function ListColumn({ noun, list, onChange }: ListColumnProps): ReactElement | null {
  const { data: sample } = useListSample(list);
  const columns = useColumnsIn(listName(list), sample, sample !== undefined);
  const hasSeveral =
    columns.choices.filter(({ values }) => values.length > 0).length > 1 &&
    (sample?.header || sample?.rows.length !== 1);
  const needless = sample && !hasSeveral && list.column === '';
  useGuess(
    hasSeveral && list.column === undefined
      ? { ...list, column: '' }
      : needless
        ? { ...list, column: undefined }
        : undefined,
    onChange,
  );
  if (list.column === undefined) return null;
  return (
    <>
      <Sentence>
        The entries are under{' '}
        <ColumnBlank
          label={`Column of the ${noun}`}
          columns={columns}
          value={list.column}
          onChange={(column) => onChange({ ...list, column })}
        />
      </Sentence>
      <MissingColumns columns={columns} used={[list.column]} />
    </>
  );
}
