import { getCountries } from 'libphonenumber-js/min';
import type { ReactElement } from 'react';
import { USUAL_DATE_FORMAT } from '../../../shared/steps/tidy.ts';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { CountBlank } from '../controls/CountBlank.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { UsualOrTyped } from '../fields/UsualOrTyped.tsx';
import { AskDateOrder, AskDecimal } from '../fields/value-questions.tsx';
import type { FormProps } from '../step-input.ts';

const DATE_FORMATS = [
  { value: USUAL_DATE_FORMAT, label: '2026-12-31' },
  { value: 'dd/MM/yyyy', label: '31/12/2026' },
  { value: 'MM/dd/yyyy', label: '12/31/2026' },
  { value: 'dd.MM.yyyy', label: '31.12.2026' },
  { value: 'd MMM yyyy', label: '31 Dec 2026' },
  { value: 'yyyyMMdd', label: '20261231' },
  { value: 'yyyy-MM-dd HH:mm:ss', label: '2026-12-31 17:30:00' },
  { value: 'yyyy-MM', label: '2026-12 (the month)' },
];

const AMOUNT_FORMATS = [
  { writeDecimal: '.', decimals: 0, label: '1234.5' },
  { writeDecimal: '.', decimals: 2, label: '1234.50' },
  { writeDecimal: ',', decimals: 0, label: '1234,5' },
  { writeDecimal: ',', decimals: 2, label: '1234,50' },
] as const;
const AMOUNT_CHOICES = AMOUNT_FORMATS.map((value) => ({ value, label: value.label }));

const REGIONS = new Intl.DisplayNames('en', { type: 'region' });
const COUNTRIES = getCountries()
  .map((code): { value: string | undefined; label: string } => ({ value: code, label: REGIONS.of(code) ?? code }))
  .sort((a, b) => a.label.localeCompare(b.label));

export function DateFields({ step, change }: FormProps<'tidy'>): ReactElement {
  const { format = USUAL_DATE_FORMAT } = step;
  const isUsual = DATE_FORMATS.some(({ value }) => value === format);
  return (
    <>
      <Sentence>
        Write them as{' '}
        <UsualOrTyped
          label="Date format"
          value={format}
          usual={DATE_FORMATS}
          onChange={(text) => change({ format: text })}
        />
      </Sentence>
      {!isUsual && <p className="hint">yyyy is the year, MM the month, dd the day, and HH:mm the time.</p>}
      {!/[Hh]/.test(format) && <p className="hint">A time of day is left out.</p>}
      <AskDateOrder told={step} change={change} />
    </>
  );
}

export function AmountFields({ step, change }: FormProps<'tidy'>): ReactElement {
  const { writeDecimal = '.', decimals = 0 } = step;
  return (
    <>
      <Sentence>
        Write them as{' '}
        <SelectBlank
          label="Amount format"
          value={AMOUNT_FORMATS.find((each) => each.writeDecimal === writeDecimal && each.decimals === decimals)}
          placeholder={`with ${decimals} decimals`}
          options={AMOUNT_CHOICES}
          onChange={(chosen) => change({ writeDecimal: chosen?.writeDecimal, decimals: chosen?.decimals })}
        />
        , never rounded
      </Sentence>
      <AskDecimal told={step} change={change} />
    </>
  );
}

export function PhoneFields({ step, change }: FormProps<'tidy'>): ReactElement {
  const { region } = new Intl.Locale(navigator.language).maximize();
  useGuess(!step.country && COUNTRIES.some(({ value }) => value === region) ? { country: region } : undefined, change);
  return (
    <Sentence>
      Numbers with no country code are from{' '}
      <SelectBlank
        label="Country"
        value={step.country}
        options={COUNTRIES}
        onChange={(country) => change({ country })}
      />
    </Sentence>
  );
}

export function PadFields({ step, change }: FormProps<'tidy'>): ReactElement {
  return (
    <Sentence>
      They should have{' '}
      <CountBlank
        label="Digits"
        min={1}
        max={100}
        value={step.digits ?? Number.NaN}
        onChange={(digits) => change({ digits })}
      />{' '}
      digits
    </Sentence>
  );
}
