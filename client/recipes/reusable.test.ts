import { expect, test } from 'vitest';
import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { listsOf, reusable } from './reusable.ts';

const using = (list: List): RecipeInput => ({
  version: 1,
  select: { nameInList: list },
  steps: [
    { op: 'suppress', list },
    { op: 'filter', action: 'remove', test: { contains: list } },
    { op: 'rename', rules: [{ rule: 'map', list }] },
  ],
});

test.each([
  ['/home/me/mail', 'lists/out.csv', '/home/me/mail/lists/out.csv'],
  ['C:\\', 'lists/out.csv', 'C:\\lists\\out.csv'],
  ['C:\\Mail', 'D:\\out.csv', 'D:\\out.csv'],
])('remembers where each list lives: in %s, %s', (folder, path, expected) => {
  expect(listsOf(reusable(using({ path }), { folder }))).toEqual(Array(4).fill({ path: expected }));
});

test('looks for a list that was dropped with the files among the next files', () => {
  expect(listsOf(reusable(using({ path: 'out.csv' }), { upload: 'a' }))).toEqual(Array(4).fill({ path: 'out.csv' }));
});

test('forgets whatever names the present files', () => {
  const recipe: RecipeInput = {
    version: 1,
    select: { include: ['*.jpg'], paths: ['a.jpg'], except: ['b.jpg'] },
    readByFile: { 'a.jpg': { header: true } },
    steps: [{ op: 'rename', rules: [], skip: ['a.jpg'], names: { 'a.jpg': 'c.jpg' } }],
  };
  expect(reusable(recipe, { upload: 'a' })).toEqual({
    version: 1,
    select: { include: ['*.jpg'] },
    steps: [{ op: 'rename', rules: [] }],
  });
});
