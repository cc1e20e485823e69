import { expect, test } from 'vitest';
import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { previewable } from '../workspace/previewable.ts';
import { listsOf } from './list-places.ts';
import { reusable, withSavedRecipe } from './reusable.ts';

const using = (list: List): RecipeInput => ({
  version: 1,
  select: { nameInList: list },
  steps: [
    { op: 'suppress', list },
    { op: 'filter', action: 'remove', test: { contains: list } },
    { op: 'rename', rules: [{ rule: 'map', list }] },
  ],
});

const saved = (recipe: RecipeInput, paths: string[] = [], folder = '/mail') =>
  reusable({ source: { folder }, recipe, files: paths.map((path) => ({ path })) });

test.each([
  ['/mail', { path: 'lists/out.csv' }, 'lists/out.csv'],
  ['/mail', { path: '/mail/lists/out.csv' }, 'lists/out.csv'],
  ['C:\\', { path: 'C:\\lists\\out.csv' }, 'lists/out.csv'],
  ['/mail', { path: '/mail/out.csv', linked: true }, '/mail/out.csv'],
  ['/mail', { path: '/mail 2/out.csv' }, '/mail 2/out.csv'],
])('saved in %s, the list %j is looked for at %s', (folder, list, path) => {
  expect(listsOf(saved(using(list), [], folder))).toEqual(Array(4).fill({ ...list, path }));
});

test('asks about a list in another folder, unless it was linked on purpose', () => {
  const asks = (list: List, folder: string) => previewable(using(list), { folder }).missing !== undefined;
  expect(asks({ path: '/A/out.csv' }, '/B')).toBe(true);
  expect(asks({ path: '/A/out.csv' }, '/A')).toBe(false);
  expect(asks({ path: '/A/out.csv', linked: true }, '/B')).toBe(false);
});

test('never takes in more files than it was made for', () => {
  const recipe = saved({
    version: 1,
    select: { include: ['*.jpg'], paths: ['a.jpg'], except: ['b.jpg'] },
    steps: [{ op: 'trash' }],
  });
  expect(previewable(recipe, { folder: '/B' })).toEqual({ missing: 'Tick the files to take.' });
  const inHand: RecipeInput = { version: 1, select: { paths: ['c.jpg'], except: ['d.jpg'] }, steps: [] };
  expect(withSavedRecipe({ source: { folder: '/B' }, recipe: inHand, files: [] }, recipe).select).toEqual({
    include: ['*.jpg'],
    paths: ['c.jpg'],
    except: ['b.jpg', 'd.jpg'],
  });
});

test('forgets names that were typed for single files', () => {
  const steps = [{ op: 'rename' as const, rules: [], skip: ['a.jpg'], names: { 'b.jpg': 'c.jpg' } }];
  expect(saved({ version: 1, steps }).steps).toEqual([{ op: 'rename', rules: [] }]);
});

test('keeps the chosen sheet for next week’s workbook, and other corrections for their own file', () => {
  const readByFile = { 'week 1.xlsx': { sheet: 'Orders' }, 'odd.csv': { header: false } };
  const recipe = { ...using({ path: 'stop.xlsx' }), readByFile };
  expect(saved(recipe, ['week 1.xlsx', 'odd.csv', 'stop.xlsx'])).toMatchObject({
    read: { sheet: 'Orders' },
    readByFile: { 'odd.csv': { header: false } },
  });
  const besideAnother = saved(recipe, ['week 1.xlsx', 'other.xlsx', 'odd.csv']);
  expect([besideAnother.read, besideAnother.readByFile]).toEqual([undefined, readByFile]);
});

test('finds its list, and the files to leave out, in next week’s dropped folder', () => {
  const dropped = (week: string, recipe: RecipeInput) => ({
    source: { upload: week },
    recipe,
    files: [{ path: `${week}/out.csv` }, { path: `${week}/members.csv` }],
  });
  const inWeek = (week: string): RecipeInput => ({
    version: 1,
    select: { except: [`${week}/staff.csv`], results: 'skip' },
    steps: [{ op: 'suppress', list: { path: `${week}/out.csv` } }],
  });
  expect(withSavedRecipe(dropped('B', { version: 1, steps: [] }), reusable(dropped('A', inWeek('A'))))).toEqual(
    inWeek('B'),
  );
});
