import { expect, test } from 'vitest';
import type { Summary } from '../../shared/api/plans.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { summaryWords } from './summary-words.ts';
import { surprisesOf } from './surprises.ts';

const DEDUPE: StepInput = { op: 'dedupe', columns: ['Email'] };
const SUPPRESS: StepInput = { op: 'suppress', list: { path: 'list.csv' } };
const REPLACE: StepInput = { op: 'replace', find: 'a', with: 'b' };

function summary(files: Partial<Summary['files']>, rest: Partial<Summary> = {}): Summary {
  return {
    files: { changed: 0, unchanged: 0, created: 0, removed: 0, skipped: 0, blocked: 0, ...files },
    selected: { files: 3, bytes: 0 },
    rowsIn: 90,
    rowsOut: 90,
    steps: [{ removed: 0, edited: 0 }],
    notes: [],
    ...rest,
  };
}

const words = (steps: StepInput[], of: Summary, tense: 'future' | 'past' = 'future') =>
  summaryWords({ version: 1, steps }, of, tense);
const surprises = (steps: StepInput[], of: Summary) => surprisesOf({ version: 1, steps }, of).map(({ text }) => text);

test('says how many rows go from how many files, before and after', () => {
  expect(words([DEDUPE], summary({ changed: 2 }, { rowsOut: 78 }))).toEqual([
    '12 of 90 rows will be removed from 2 files',
  ]);
  expect(words([DEDUPE], summary({ changed: 1 }, { rowsOut: 89 }), 'past')).toEqual([
    '1 of 90 rows was removed from 1 file',
  ]);
});

test('says that files change even where no cell does', () => {
  const steps: StepInput[] = [{ op: 'saveAs', delimiter: ',' }];
  expect(words(steps, summary({ changed: 2 }))).toEqual(['2 files will be changed']);
  expect(words(steps, summary({ changed: 1 }), 'past')).toEqual(['1 file was changed']);
  expect(words(steps, summary({ unchanged: 3 }))).toEqual(['Nothing will change']);
});

test('speaks of the kept rows while the others are still being counted', () => {
  expect(words([{ op: 'truncate', rows: 10 }], summary({ changed: 3 }, { rowsIn: null, rowsOut: 30 }))).toEqual([
    '30 rows will be kept in 3 files, and the rest removed',
  ]);
});

test('does not add up edits that may be of the same rows', () => {
  const steps = [5, 7].map((edited) => ({ removed: 0, edited }));
  expect(words([REPLACE, REPLACE], summary({ changed: 1 }, { steps }))).toEqual([
    'At least 7 rows will be edited in 1 file',
  ]);
});

test('tells of the rows first, then of the new file', () => {
  expect(
    words([DEDUPE, { op: 'merge', output: 'all.csv' }], summary({ created: 1, unchanged: 3 }, { rowsOut: 80 })),
  ).toEqual(['10 of 90 rows will be removed', '1 new file will be made from 3 files']);
});

test('counts the files that a file step touches', () => {
  expect(words([{ op: 'rename', rules: [] }], summary({ changed: 2 }))).toEqual(['2 of 3 files will be renamed']);
  expect(words([{ op: 'trash' }], summary({ removed: 3 }), 'past')).toEqual(['3 files were deleted']);
  expect(words([{ op: 'rename', rules: [] }], summary({ unchanged: 3 }))).toEqual(['Nothing will change']);
});

test('warns when a list matches nothing, even though another step removes rows', () => {
  const steps = [0, 4].map((removed) => ({ removed, edited: 0 }));
  expect(surprises([SUPPRESS, DEDUPE], summary({ changed: 1 }, { rowsOut: 86, steps }))).toEqual([
    expect.stringContaining('No row matches the list'),
  ]);
});

test('warns when every row would go, but not of a rename, which has no rows', () => {
  const emptied = summary({ changed: 3 }, { rowsOut: 0, steps: [{ removed: 90, edited: 0 }] });
  expect(surprises([SUPPRESS], emptied)).toEqual([expect.stringContaining('Every row would be removed')]);
  expect(surprises([{ op: 'rename', rules: [] }], summary({ changed: 3 }, { rowsIn: 0, rowsOut: 0 }))).toEqual([]);
});
