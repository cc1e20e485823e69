import type { ReactElement } from 'react';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { Sentence } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { AddColumn, ColumnsBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { addressColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { FillBox, WhereAndWhich } from '../fields/Keeping.tsx';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import { NearMatchesBox } from '../similar/NearMatchesBox.tsx';
import type { FormProps } from '../step-input.ts';

export default function DedupeForm({ step, index, change }: FormProps<'dedupe'>): ReactElement {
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
        {(step.columns?.length ?? 1) > 1 ? 'repeat together' : 'repeats'} <WhereAndWhich step={step} change={change} />
      </Sentence>
      {step.across === 'all' && <FileOrder />}
      <AddColumn columns={columns} value={step.columns} onChange={(chosen) => change({ columns: chosen })} />
      <MissingColumns columns={columns} used={step.columns} />
      <NearMatchesBox index={index} near={{ op: 'similar', across: step.across, keep: step.keep, fill: step.fill }} />
      <MatchOptions
        match={step.match}
        onChange={(match) => change({ match })}
        inUse={step.blanks === 'match' || step.fill}
      >
        <FillBox step={step} change={change} />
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
