/** What a column can hold, for finding near-duplicates, with the words that the page uses. */
export const COLUMN_KINDS = {
  name: 'Whole name',
  firstName: 'First name',
  middleName: 'Middle name',
  surname: 'Surname',
  title: 'Title, suffix or sex',
  firm: 'Name of a firm or thing',
  email: 'E-mail',
  phone: 'Phone',
  street: 'Street address',
  town: 'Town or region',
  postcode: 'Postcode',
  birthDate: 'Date of birth',
  date: 'Another date',
  other: 'Something else',
  ignore: 'Not compared',
} as const;

export type ColumnKind = keyof typeof COLUMN_KINDS;

export const KIND_NAMES = Object.keys(COLUMN_KINDS) as [ColumnKind, ...ColumnKind[]];
