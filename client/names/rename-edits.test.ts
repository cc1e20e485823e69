import { describe, expect, it } from 'vitest';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { isTicked, withTick, withTypedName } from './rename-edits.ts';
import { withExtensionOf } from './typed-name.ts';
import { typicalPath } from './typical-path.ts';

const renaming: RecipeInput = { version: 1, steps: [{ op: 'rename', rules: [] }] };

describe('unticking a file', () => {
  it('skips it in a rename, so that it stays in the preview', () => {
    const unticked = withTick(renaming, 'a.jpg', false);
    expect(unticked).toEqual({ version: 1, steps: [{ op: 'rename', rules: [], skip: ['a.jpg'] }] });
    expect([isTicked(unticked, 'a.jpg'), isTicked(unticked, 'b.jpg')]).toEqual([false, true]);
    expect(withTick(unticked, 'a.jpg', true)).toEqual(renaming);
  });

  it('never pulls a further file into “delete the oldest 10”', () => {
    const deleting: RecipeInput = { version: 1, select: { order: 'oldest', limit: 10 }, steps: [{ op: 'trash' }] };
    const unticked = withTick(withTick(deleting, 'a.zip', false), 'a.zip', false);
    expect(unticked.select).toEqual({ order: 'oldest', limit: 9, except: ['a.zip'] });
    expect(withTick(unticked, 'a.zip', true)).toEqual(deleting);
  });
});

describe('typing a name', () => {
  it('starts from the first file that is no oddity', () => {
    expect(typicalPath(['about.txt', 'cover.jpg', 'IMG_1.JPG', 'IMG_2.jpg'])).toBe('IMG_1.JPG');
    expect(typicalPath(['DSC1.jpg', 'DSC2.jpg', 'IMG_1.jpg', 'IMG_2.jpg', 'IMG_3.jpg'])).toBe('DSC1.jpg');
  });

  it('ticks the file, and can be taken back', () => {
    const named = withTypedName(withTick(renaming, 'a.jpg', false), 0, 'a.jpg', 'b.jpg');
    expect(named.steps).toEqual([{ op: 'rename', rules: [], names: { 'a.jpg': 'b.jpg' } }]);
    expect(withTypedName(named, 0, 'a.jpg', undefined)).toEqual(renaming);
  });

  it.each([
    ['a.jpg', ' Trip 1 ', 'Trip 1.jpg'],
    ['a.jpg', '23.04.2021', '23.04.2021.jpg'],
    ['a.jpg', 'Mr.Fletcher', 'Mr.Fletcher.jpg'],
    ['a.jpg', 'Room 1.204', 'Room 1.204.jpg'],
    ['a.JPEG', 'b.jpg', 'b.jpg'],
    ['a.tar.gz', 'b', 'b.tar.gz'],
    ['README', 'notes', 'notes'],
  ])('for %s reads “%s” as %s', (oldName, typed, name) => {
    expect(withExtensionOf(oldName, typed)).toBe(name);
  });
});
