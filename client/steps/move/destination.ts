import type { NameFields } from '../../../shared/recipe/name-fields.ts';
import type { Choice } from '../../ui/blanks.tsx';
import { tokensInWords } from '../step-words.ts';

export const SUBFOLDERS: Choice<string>[] = [
  { value: '', label: 'all together' },
  { value: '{modified:yyyy-MM}', label: 'by month last changed' },
  { value: '{modified:yyyy}', label: 'by year last changed' },
  { value: '{modified:yyyy-MM-dd}', label: 'by day last changed' },
  { value: '{taken:yyyy-MM}', label: 'by month the photo was taken' },
  { value: '{taken:yyyy}', label: 'by year the photo was taken' },
  { value: '{taken:yyyy-MM-dd}', label: 'by day the photo was taken' },
  { value: '{date:yyyy-MM}', label: 'by the month in the name' },
  { value: '{date:yyyy}', label: 'by the year in the name' },
  { value: '{ext}', label: 'by type of file' },
  { value: '{name}', label: 'each in a folder of its own name' },
];

export interface Destination {
  folder: string;
  /** One of `SUBFOLDERS`. */
  subfolder: string;
}

/** The usual ones, and those that fields give. */
export const subfoldersWith = (fields: NameFields = {}): Choice<string>[] => [
  ...SUBFOLDERS,
  ...Object.entries(fields).flatMap(([name, { date }]) => [
    { value: `{@${name}}`, label: `by “${name}”` },
    ...(date ? Object.entries({ year: 'yyyy', month: 'yyyy-MM' }) : []).map(([part, format]) => ({
      value: `{@${name}:${format}}`,
      label: `by the ${part} of “${name}”`,
    })),
  ]),
];

export function splitDestination(to: string, subfolders = SUBFOLDERS): Destination {
  const subfolder = subfolders.find(({ value }) => value && `/${to}`.endsWith(`/${value}`))?.value;
  return subfolder ? { folder: to.slice(0, -subfolder.length).slice(0, -1), subfolder } : { folder: to, subfolder: '' };
}

export const joinDestination = ({ folder, subfolder }: Destination): string =>
  [folder, subfolder].filter(Boolean).join('/');

/** To follow “Move files”. */
export function destinationWords(to: string): string {
  const { folder, subfolder } = splitDestination(to);
  const sorted = subfolder && SUBFOLDERS.find(({ value }) => value === subfolder)?.label;
  const sorting = sorted?.startsWith('by ') ? `into folders ${sorted}` : sorted;
  return [folder && `to ${tokensInWords(folder)}`, sorting].filter(Boolean).join(', ');
}
