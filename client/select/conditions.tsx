import type { ReactElement } from 'react';
import type { Select } from '../../shared/recipe/select.ts';
import { NO_LIST } from '../steps/lists/no-list.ts';
import { Copies } from './Copies.tsx';
import { NameList } from './NameList.tsx';
import { NameTests } from './NameTests.tsx';
import { Contents, Day, Order, Partner, Size } from './simple-conditions.tsx';
import { TickedFiles } from './TickedFiles.tsx';

/** `subfolders`, `kind` and `results` are tick boxes, `limit` and `seed` go with `order`, and `keep` with `copies`. */
export type ConditionName = Exclude<keyof Select, 'subfolders' | 'results' | 'limit' | 'seed' | 'kind' | 'keep'>;

interface Condition {
  title: string;
  hint?: string;
  form: ReactElement;
  /** What it sets as soon as it is added: mostly a blank, which `missingFromSelect` asks for. */
  start: Select;
}

export const CONDITIONS: Record<ConditionName, Condition> = {
  include: {
    title: 'By type or name',
    hint: 'PDFs, or names that start with “Invoice”',
    form: <NameTests field="include" />,
    start: { include: [] },
  },
  nameInList: {
    title: 'Named on a list',
    hint: 'Order numbers or names from a spreadsheet',
    form: <NameList />,
    start: { nameInList: NO_LIST },
  },
  order: {
    title: 'Newest, oldest, largest or random',
    hint: 'Such as the newest 10',
    form: <Order />,
    start: { order: 'newest', limit: 10 },
  },
  paths: { title: 'Tick them myself', form: <TickedFiles field="paths" />, start: { paths: [] } },
  dateInNameBefore: {
    title: 'The date in the name is before…',
    form: <Day field="dateInNameBefore" />,
    start: { dateInNameBefore: '' },
  },
  modifiedBefore: {
    title: 'Last changed before…',
    form: <Day field="modifiedBefore" />,
    start: { modifiedBefore: '' },
  },
  modifiedAfter: { title: 'Last changed after…', form: <Day field="modifiedAfter" />, start: { modifiedAfter: '' } },
  largerThan: { title: 'Larger than…', form: <Size field="largerThan" />, start: { largerThan: Number.NaN } },
  smallerThan: { title: 'Smaller than…', form: <Size field="smallerThan" />, start: { smallerThan: Number.NaN } },
  contains: { title: 'With some text inside', form: <Contents />, start: { contains: [] } },
  copies: {
    title: 'Duplicates',
    hint: 'Exact copies of another file',
    form: <Copies />,
    start: { copies: true, order: 'shortest' },
  },
  withoutPartner: {
    title: 'Without a partner file',
    hint: 'Each .xml that has no .txt yet',
    form: <Partner />,
    start: { withoutPartner: '' },
  },
  exclude: { title: 'Leave out a type or name', form: <NameTests field="exclude" />, start: { exclude: [] } },
  except: { title: 'Leave out single files', form: <TickedFiles field="except" />, start: { except: [] } },
};

export const CONDITION_NAMES = Object.keys(CONDITIONS) as ConditionName[];

const FIELDS: Partial<Record<ConditionName, (keyof Select)[]>> = {
  order: ['order', 'limit', 'seed'],
  copies: ['copies', 'keep', 'order'],
};

export const fieldsOf = (name: ConditionName): (keyof Select)[] => FIELDS[name] ?? [name];

/** Among copies, `order` says which one stays. */
export const isInUse = (select: Select, name: ConditionName): boolean =>
  name === 'order'
    ? select.limit !== undefined || (select.order !== undefined && !select.copies)
    : select[name] !== undefined;
