import { type ReactElement, useState } from 'react';
import { DocumentsBox } from '../names/fields/DocumentsBox.tsx';
import { LinesField } from '../steps/controls/LinesField.tsx';
import { PickAgain } from '../steps/controls/PickAgain.tsx';
import { NumberBlank, SelectBlank, Sentence, TextBlank } from '../ui/blanks.tsx';
import { DayBlank } from '../ui/DayBlank.tsx';
import { OrderBlank } from './OrderBlank.tsx';
import { useSelect } from './use-select.ts';

const UNITS = [
  { value: 1, label: 'bytes' },
  { value: 1e3, label: 'KB' },
  { value: 1e6, label: 'MB' },
  { value: 1e9, label: 'GB' },
];

const DAY_WORDS = {
  dateInNameBefore: 'The date in the name is before',
  modifiedBefore: 'Last changed before',
  modifiedAfter: 'Last changed after',
};

export function Order(): ReactElement {
  const [{ order, limit }, change] = useSelect();
  return (
    <>
      <Sentence>
        Take{' '}
        <NumberBlank
          label="How many files"
          placeholder="all"
          value={limit}
          onChange={(count) => change({ limit: count })}
        />{' '}
        of the files, <OrderBlank />
      </Sentence>
      {order === 'random' && <PickAgain onSeed={(seed) => change({ seed })} />}
    </>
  );
}

export function Day({ field }: { field: keyof typeof DAY_WORDS }): ReactElement {
  const [select, change] = useSelect();
  return (
    <Sentence>
      {DAY_WORDS[field]}{' '}
      <DayBlank
        label={DAY_WORDS[field]}
        value={select[field]}
        onChange={(day = '') => day !== select[field] && change({ [field]: day })}
      />
    </Sentence>
  );
}

export function Size({ field }: { field: 'largerThan' | 'smallerThan' }): ReactElement {
  const [select, change] = useSelect();
  const bytes = select[field] ?? Number.NaN;
  const [unit, setUnit] = useState((bytes && UNITS.findLast(({ value }) => bytes >= value)?.value) || 1e6);
  const amount = bytes / unit;
  const set = (typed: number | undefined, each: number): void =>
    change({ [field]: Math.round((typed ?? Number.NaN) * each) });
  const words = field === 'largerThan' ? 'Larger than' : 'Smaller than';
  return (
    <Sentence>
      {words} <NumberBlank label={words} decimals value={amount} onChange={(typed) => set(typed, unit)} />{' '}
      <SelectBlank
        label="Unit of size"
        value={unit}
        options={UNITS}
        onChange={(chosen) => {
          setUnit(chosen);
          set(amount, chosen);
        }}
      />
    </Sentence>
  );
}

export function Contents(): ReactElement {
  const [{ contains = [] }, change] = useSelect();
  return (
    <>
      <LinesField
        label="Only files that contain all of these texts, one on each line"
        lines={contains}
        onChange={(lines) => change({ contains: lines })}
      />
      <DocumentsBox />
    </>
  );
}

export function Partner(): ReactElement {
  const [{ withoutPartner = '' }, change] = useSelect();
  return (
    <Sentence>
      Only files with no{' '}
      <TextBlank
        label="Type of the partner file"
        placeholder="such as txt"
        value={withoutPartner}
        onChange={(type) => change({ withoutPartner: type.trim() })}
      />{' '}
      file of the same name
    </Sentence>
  );
}
