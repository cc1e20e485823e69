import { expect, test } from 'vitest';
import { applyRequestSchema, jobRequestSchema } from '../../shared/api/jobs.ts';
import { parseRecipe, validate } from './validation.ts';

const problem = (code: string, message: unknown) => expect.objectContaining({ problem: { code, message } });
const truncate = { op: 'truncate', rows: 1 };

test.each([
  [
    [{ op: 'dedupe', colums: ['id'] }],
    'Step 1 has no field “colums”. Use "columns", "match", "keep", "fill", "across" or "blanks".',
  ],
  [[{ op: 'truncate', row: 1 }], 'Step 1 has no field “row”. Use "rows", "from" or "seed".'],
  [[truncate, { op: 'truncate' }], '“rows” in step 2 is missing.'],
  [[{ ...truncate, rows: -1 }], '“rows” in step 1 must be at least 0.'],
  [[{ ...truncate, rows: 1.5 }], '“rows” in step 1 must be a whole number.'],
  [[{ ...truncate, rows: '5' }], '“rows” in step 1 must be a number.'],
  [[{ ...truncate, from: 'top' }], '“from” in step 1 must be "start", "end" or "random".'],
  [[{ op: 'shorten' }], expect.stringMatching(/^“op” in step 1 must be "truncate", "suppress", .* or "trash"\.$/)],
  [[{ op: 'dedupe', columns: [] }], '“columns” in step 1 cannot be empty.'],
  [[{ op: 'dedupe', columns: [true] }], 'Entry 1 in “columns” in step 1 must be a name, or a number from 1.'],
  [[{ op: 'suppress', list: 'stop.csv' }], '“list” in step 1 must be {path}, {upload, path} or {values: ["…"]}.'],
  [
    [{ op: 'suppress', list: { path: 'a', read: { header: 1 } } }],
    '“header” in “read” in “list” in step 1 must be true or false.',
  ],
  [[{ op: 'rename', rules: [{ rule: 'add', text: 'a' }] }], '“at” in rule 1 in step 1 is missing.'],
  [
    [{ op: 'replace', find: '(', with: '', regex: true }],
    '“find” in step 1: “(” is not a regular expression: unterminated group.',
  ],
  [[{ op: 'trash' }, truncate], 'Step 2: no step can follow “trash”.'],
  [[{ op: 'split' }], 'Step 1 needs either `rows` or `column`.'],
])('the steps %j are refused in plain words', (steps, message) => {
  expect(() => parseRecipe({ version: 1, steps })).toThrow(problem('invalid-recipe', message));
});

test('a fault in a request is told apart from a fault in its recipe', () => {
  const request = { source: { folder: '/a' }, recipe: { version: 1, steps: [] } };
  expect(() => validate(jobRequestSchema, { ...request, recipe: { version: 2, steps: [] } })).toThrow(
    problem('invalid-recipe', '“version” must be 1.'),
  );
  expect(() => validate(jobRequestSchema, { ...request, source: '/a' })).toThrow(
    problem('invalid-request', '“source” must be {folder} or {upload}.'),
  );
  expect(() => validate(applyRequestSchema, { mode: 'move' })).toThrow(
    problem('invalid-request', '“mode” must be "replace" or "copy".'),
  );
  expect(() => parseRecipe([])).toThrow(problem('invalid-recipe', 'The recipe must be an object in {braces}.'));
});
