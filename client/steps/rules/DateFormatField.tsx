import { type ReactElement, useState } from 'react';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';

const FORMATS = Object.entries({
  'yyyy-MM-dd': '2015-07-24',
  'yyyy-MM-dd HHmm': '2015-07-24 1749',
  'yyyy-MM-dd HHmmss': '2015-07-24 174944',
  yyyyMMdd: '20150724',
  yyyyMMdd_HHmmss: '20150724_174944',
  'dd.MM.yyyy': '24.07.2015',
  'dd-MM-yyyy': '24-07-2015',
  'MM-dd-yyyy': '07-24-2015',
  'd MMM yyyy': '24 Jul 2015',
  'MMMM d, yyyy': 'July 24, 2015',
  'yyyy-MM': '2015-07',
  'MMMM yyyy': 'July 2015',
}).map(([value, label]) => ({ value, label }));

const OTHER = { value: undefined, label: 'another way…' };

export function DateFormatField({
  format,
  onChange,
}: {
  format: string;
  onChange(format: string): void;
}): ReactElement {
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || !FORMATS.some(({ value }) => value === format);
  return (
    <>
      <Sentence>
        Write the date like{' '}
        <SelectBlank
          label="How to write the date"
          value={isOther ? undefined : format}
          options={[...FORMATS, OTHER]}
          onChange={(chosen) => {
            setWantsOther(chosen === undefined);
            if (chosen) onChange(chosen);
          }}
        />{' '}
        {isOther && (
          <TextBlank
            label="Your own way to write the date"
            value={format}
            onChange={(typed) => {
              setWantsOther(true);
              onChange(typed);
            }}
          />
        )}
      </Sentence>
      {isOther && (
        <p className="hint">yyyy is the year, MM the month, MMM its name, dd the day, HH the hour, mm the minute.</p>
      )}
    </>
  );
}
