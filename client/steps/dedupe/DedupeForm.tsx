import type { ReactElement } from 'react';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { AddColumn, ColumnsBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { addressColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import type { FormProps } from '../step-input.ts';

const KEEP = [
  { value: 'first', label: 'first' },
  { value: 'last', label: 'last' },
] as const;

const ACROSS = [
  { value: 'file', label: 'within each file' },
  { value: 'all', label: 'across all the files' },
] as const;

export default function DedupeForm({ step, change }: FormProps<'dedupe'>): ReactElement {
  const columns = useColumns();
  // Any other single column could make different rows look the same, so the whole row is the safe guess.
  const address = columns.isLines ? undefined : addressColumn(columns.choices);
  useGuess(
    step.columns?.length === 0 && columns.isKnown ? { columns: address && [address.column] } : undefined,
    change,
  );
  return (
    <>
      <Sentence>
        Where{' '}
        <ColumnsBlank
          label="Column to compare"
          columns={columns}
          value={step.columns}
          onChange={(chosen) => change({ columns: chosen })}
        />{' '}
        {(step.columns?.length ?? 1) > 1 ? 'repeat together' : 'repeats'}{' '}
        <SelectBlank
          label="Where to look for repeats"
          value={step.across ?? 'file'}
          options={ACROSS}
          onChange={(across) => change({ across })}
        />
        , keep the{' '}
        <SelectBlank
          label="Which one stays"
          value={step.keep ?? 'first'}
          options={KEEP}
          onChange={(keep) => change({ keep })}
        />
      </Sentence>
      {step.across === 'all' && <FileOrder />}
      <AddColumn columns={columns} value={step.columns} onChange={(chosen) => change({ columns: chosen })} />
      <MissingColumns columns={columns} used={step.columns} />
      <MatchOptions match={step.match} onChange={(match) => change({ match })} inUse={step.blanks === 'match'}>
        <Checkbox
          checked={step.blanks === 'match'}
          onChange={(match) => change({ blanks: match ? 'match' : 'keep' })}
          hint="Otherwise every row with nothing there stays."
        >
          Count blanks as duplicates too
        </Checkbox>
      </MatchOptions>
    </>
  );
}
