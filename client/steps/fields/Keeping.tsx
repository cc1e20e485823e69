import type { ReactElement } from 'react';
import { SelectBlank } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import type { StepInputOf } from '../step-input.ts';

type Keeping = Pick<StepInputOf<'dedupe'>, 'keep' | 'fill' | 'across'>;

interface KeepingProps {
  step: Keeping;
  change(fields: Keeping): void;
}

const KEEP = [
  { value: 'first', label: 'first' },
  { value: 'last', label: 'last' },
  { value: 'fullest', label: 'fullest' },
] as const;

const ACROSS = [
  { value: 'file', label: 'within each file' },
  { value: 'all', label: 'across all the files' },
] as const;

/** The end of a sentence about repeated rows: “[within each file], keep the [first]”. */
export function WhereAndWhich({ step, change }: KeepingProps): ReactElement {
  return (
    <>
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
    </>
  );
}

export function FillBox({ step, change }: KeepingProps): ReactElement {
  return (
    <Checkbox checked={step.fill ?? false} onChange={(fill) => change({ fill })}>
      Fill its blanks from the rows that go
    </Checkbox>
  );
}
