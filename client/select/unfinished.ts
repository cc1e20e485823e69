import type { Select } from '../../shared/recipe/select.ts';
import { isNoList, missingListColumn } from '../steps/lists/no-list.ts';
import { missingDay } from '../ui/DayBlank.tsx';

// A condition with a blank stays in the draft, since taking it out would choose more files than the person meant.

const unlessSize = (bytes: number): string | false => !Number.isFinite(bytes) && 'Type a size, such as 2 or 1.5.';

const PROMPTS: { [Field in keyof Select]?: (value: NonNullable<Select[Field]>) => string | false } = {
  include: (globs) => globs.length === 0 && 'Type a type or a name of the files to take.',
  exclude: (globs) => globs.length === 0 && 'Type a type or a name of the files to leave out.',
  paths: (paths) => paths.length === 0 && 'Tick the files to take.',
  nameInList: (list) =>
    isNoList(list) ? 'Choose the list that names the files.' : (missingListColumn([list]) ?? false),
  contains: (texts) => texts.length === 0 && 'Type the text that the files must hold.',
  withoutPartner: (type) => type.trim() === '' && 'Type the ending of the partner file.',
  dateInNameBefore: missingDay,
  modifiedBefore: missingDay,
  modifiedAfter: missingDay,
  largerThan: unlessSize,
  smallerThan: unlessSize,
  limit: (count) => !Number.isInteger(count) && 'Type how many files to take, as a whole number.',
};

/** What the first of these conditions that still has a blank asks for. */
export function missingFromSelect(select: Select = {}, fields = Object.keys(select)): string | undefined {
  const prompts = (fields as (keyof Select)[]).map(
    (field) => select[field] !== undefined && PROMPTS[field]?.(select[field] as never),
  );
  return prompts.find(Boolean) || undefined;
}

/** Only for listing files, never for a job that acts on them. */
export const finishedConditions = (select: Select = {}): Select =>
  Object.fromEntries(Object.entries(select).filter(([field]) => !missingFromSelect(select, [field])));
