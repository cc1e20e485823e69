import { expect, test } from 'vitest';
import type { Select } from '../../shared/recipe/select.ts';
import { previewable } from '../workspace/previewable.ts';
import { finishedConditions } from './unfinished.ts';

const deleting = (select: Select) => previewable({ version: 1, select, steps: [{ op: 'trash' }] }, { folder: '/a' });

test.each<Select>([
  { largerThan: Number.NaN },
  { smallerThan: Number.NaN },
  { limit: Number.NaN },
  { modifiedBefore: '' },
  { modifiedAfter: '0021-02-03' },
  { dateInNameBefore: '20211-02-03' },
  { paths: [] },
  { include: [] },
  { exclude: [] },
  { contains: [] },
  { withoutPartner: '' },
  { nameInList: { values: [] } },
])('there is no job while %o is unfinished', (select) => {
  expect(deleting(select)).toEqual({ missing: expect.any(String) });
  expect(finishedConditions({ ...select, subfolders: true })).toEqual({ subfolders: true });
});

test('a size of nothing is a finished condition', () => {
  const select = { largerThan: 0, modifiedAfter: '1999-12-31', except: [] };
  expect(deleting(select).recipe?.select).toEqual(select);
});
