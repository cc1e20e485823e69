import type { ReactElement } from 'react';
import { NumberBlank, Sentence } from '../../ui/blanks.tsx';
import { DayBlank } from '../../ui/DayBlank.tsx';
import { AskDateOrder, AskDecimal } from '../fields/value-questions.tsx';
import type { StepInputOf } from '../step-input.ts';

type Test = StepInputOf<'filter'>['test'];

interface RangeProps<Name extends string> {
  range: Extract<Test, Record<Name, unknown>>[Name];
  onChange(range: RangeProps<Name>['range']): void;
}

const BOTH_ENDS = <p className="hint">Both ends count. Leave one empty for no limit.</p>;

export function AmountRange({ range, onChange }: RangeProps<'number'>): ReactElement {
  const blank = (end: 'min' | 'max', label: string): ReactElement => (
    <NumberBlank
      label={label}
      placeholder="any"
      decimals
      plain
      min={Number.MIN_SAFE_INTEGER}
      value={range[end]}
      onChange={(number) => onChange({ ...range, [end]: number })}
    />
  );
  return (
    <>
      <Sentence>
        from {blank('min', 'Smallest amount')} to {blank('max', 'Largest amount')}
      </Sentence>
      {BOTH_ENDS}
      <AskDecimal told={range} change={(fields) => onChange({ ...range, ...fields })} />
    </>
  );
}

export function DateRange({ range, onChange }: RangeProps<'date'>): ReactElement {
  const blank = (end: 'from' | 'to', label: string): ReactElement => (
    <DayBlank label={label} value={range[end]} onChange={(day) => onChange({ ...range, [end]: day })} />
  );
  return (
    <>
      <Sentence>
        from {blank('from', 'First day')} to {blank('to', 'Last day')}
      </Sentence>
      {BOTH_ENDS}
      <AskDateOrder told={range} change={(fields) => onChange({ ...range, ...fields })} />
    </>
  );
}
