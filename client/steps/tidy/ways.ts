import type { TidyHow } from '../../../shared/steps/tidy.ts';

interface Way {
  /** Follows “Tidy”. */
  label: string;
  example: string;
}

export const WAYS: Record<TidyHow, Way> = {
  spaces: { label: 'stray spaces', example: 'Extra spaces, line breaks and invisible characters go.' },
  name: { label: 'people’s names', example: 'ANN O’NEIL becomes Ann O’Neil. Names with mixed capitals stay.' },
  email: { label: 'e-mail addresses', example: 'Ann <ANN@Example.com> becomes ann@example.com.' },
  phone: { label: 'phone numbers', example: '020 7946 0001 becomes +442079460001.' },
  date: { label: 'dates', example: '' },
  number: { label: 'amounts', example: 'Currency signs and thousands marks go, and (5.00) becomes -5.00.' },
  pad: { label: 'lost leading zeros', example: 'With 5 digits, 501 becomes 00501.' },
  garbled: { label: 'garbled accents', example: 'MÃ¼ller becomes Müller.' },
  upper: { label: 'into CAPITALS', example: '' },
  lower: { label: 'into small letters', example: '' },
};
