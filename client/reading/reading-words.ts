import type { Reading } from '../../shared/api/sources.ts';
import { ALL_SHEETS } from '../../shared/sheet-paths.ts';
import type { Choice } from '../ui/blanks.tsx';
import { countOf } from '../ui/format.ts';

export const DELIMITERS: Choice<string>[] = [
  { value: ',', label: 'Commas' },
  { value: ';', label: 'Semicolons' },
  { value: '\t', label: 'Tabs' },
  { value: '|', label: 'Upright bars' },
  { value: ' ', label: 'Spaces' },
  { value: ':', label: 'Colons' },
  { value: '', label: 'One column' },
];

export const QUOTES: Choice<string>[] = [
  { value: '"', label: 'Double quotes' },
  { value: "'", label: 'Single quotes' },
  { value: '', label: 'Nothing' },
];

export const ENCODINGS: Choice<string>[] = Object.entries({
  'utf-8': 'Unicode',
  'utf-16le': 'Unicode (UTF-16)',
  'utf-16be': 'Unicode (UTF-16 BE)',
  'windows-1252': 'Western European',
  macintosh: 'Western European (Mac)',
  'iso-8859-15': 'Western European (ISO)',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European (ISO)',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic (KOI8)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese (EUC)',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}).map(([value, label]) => ({ value, label }));

const labelOf = (choices: Choice<string>[], value: string): string | undefined =>
  choices.find((choice) => choice.value === value)?.label;

/** Such as “Semicolons · Western European · first row is the header”. */
export function describeReading(reading: Reading): string {
  const { format, delimiter, encoding, unwrap, header, skipRows, headerRows = 1, footerRows = 0, sheet } = reading;
  const cells = format === 'lines' ? 'Lines of text' : (labelOf(DELIMITERS, delimiter) ?? `Split at “${delimiter}”`);
  const parts =
    format === 'workbook'
      ? [sheet === ALL_SHEETS ? 'All sheets' : `Sheet “${sheet}”`]
      : [cells, labelOf(ENCODINGS, encoding) ?? encoding];
  if (unwrap) parts.push('each row in quotes');
  if (skipRows > 0) parts.push(`${countOf(skipRows, 'line')} above the table`);
  if (header && headerRows > 1) parts.push(`${headerRows} header rows`);
  else if (header) parts.push(skipRows > 0 ? 'then the header' : 'first row is the header');
  else if (format !== 'lines') parts.push('no header');
  if (footerRows > 0) parts.push(`${countOf(footerRows, 'row')} of totals or notes at the end`);
  return parts.join(' · ');
}
