import type { Write } from '../../../shared/recipe/write.ts';

export const DELIMITERS = [
  { value: ',', label: 'commas' },
  { value: ';', label: 'semicolons' },
  { value: '\t', label: 'tabs' },
  { value: '|', label: 'bars |' },
];

export const ENCODINGS: { encoding: string; mark?: boolean; label: string }[] = [
  { encoding: 'utf-8', mark: true, label: 'UTF-8 for Excel' },
  { encoding: 'utf-8', mark: false, label: 'plain UTF-8' },
  { encoding: 'windows-1252', label: 'Western European (ANSI)' },
  { encoding: 'windows-1250', label: 'Central European' },
  { encoding: 'windows-1251', label: 'Cyrillic' },
  { encoding: 'shift_jis', label: 'Japanese (Shift-JIS)' },
  { encoding: 'utf-16le', label: 'UTF-16' },
];

export const encodingOf = ({ encoding, mark = true }: Write): (typeof ENCODINGS)[number] | undefined =>
  ENCODINGS.find((each) => each.encoding === encoding && (each.mark ?? mark) === mark);

/** Such as “with semicolons, as plain UTF-8”. */
export function writeWords(write: Write): string {
  const { delimiter, encoding } = write;
  const separator =
    delimiter && `with ${DELIMITERS.find(({ value }) => value === delimiter)?.label ?? `“${delimiter}”`}`;
  return [separator, encoding && `as ${encodingOf(write)?.label ?? encoding}`].filter(Boolean).join(', ') || 'as text';
}
