import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type RecipeInput, stepSchema } from '../../shared/recipe/recipe.ts';
import { ALL_OPS, newStep, whatIsMissing } from './catalog.ts';
import { carryKeys } from './controls/item-keys.ts';
import { pastedList } from './lists/pasted-list.ts';
import { joinDestination, SUBFOLDERS, splitDestination } from './move/destination.ts';
import { ruleChoices } from './rules/rule-choices.ts';
import { searchJobs } from './search-jobs.ts';
import { addStep, isInOrder } from './step-order.ts';

const EMPTY: RecipeInput = { version: 1, steps: [] };

describe('adding steps', () => {
  it('gives a step that is either valid or says what it lacks', () => {
    const renames = ruleChoices([]).map(({ rule }) => ({ ...newStep('rename'), rules: [rule] }));
    const silent = [...ALL_OPS.map(newStep), ...renames].filter((step) => !whatIsMissing(step));
    expect(silent.filter((step) => !stepSchema.safeParse(step).success)).toEqual([]);
  });

  it('asks for a number that was rubbed out', () => {
    expect(whatIsMissing({ op: 'truncate', rows: Number.NaN })).toBe('Type a whole number.');
  });

  it('keeps an order that the server accepts, whatever is added', () => {
    const property = fc.property(fc.array(fc.constantFrom(...ALL_OPS), { minLength: 1 }), (ops) => {
      const { steps } = ops.reduce(addStep, EMPTY);
      expect(isInOrder(steps)).toBe(true);
      expect(steps.map(({ op }) => op)).toContain(ops.at(-1));
    });
    fc.assert(property);
  });

  it('puts a row step after a merge, and drops the grouping with the merge', () => {
    const merging: RecipeInput = { ...addStep(EMPTY, 'merge'), group: { by: 'order', size: 2 } };
    expect(['split', 'sort'].reduce(addStep, merging).steps.map(({ op }) => op)).toEqual(['merge', 'sort', 'split']);
    expect(addStep(merging, 'words')).toEqual(addStep(EMPTY, 'words'));
  });

  it('gives up no more steps than it must, and no row step', () => {
    const opsOf = (...ops) => ops.reduce(addStep, EMPTY).steps.map(({ op }) => op);
    expect(opsOf('merge', 'dedupe', 'split', 'total')).toEqual(['merge', 'dedupe', 'total']);
    expect(opsOf('merge', 'dedupe', 'rename')).toEqual(['dedupe', 'rename']);
    expect(opsOf('merge', 'dedupe', 'merge')).toEqual(['merge', 'dedupe']);
  });

  it('lets a step keep its key when it is moved or edited', () => {
    const before = { items: ['a', 'b'], keys: [1, 2] };
    expect(carryKeys(before, ['b', 'a'])).toEqual([2, 1]);
    expect(carryKeys(before, ['a', 'edited'])).toEqual([1, 2]);
    expect(carryKeys(before, ['a', 'new', 'b'])).toEqual([1, 3, 2]);
  });
});

it.each([
  ['combine', 'merge'],
  ['unsubscribe', 'suppress'],
  ['get rid of duplicate emails', 'dedupe'],
  ['vlookup', 'lookup'],
  ['trim spaces', 'tidy'],
  ['remove columns', 'drop'],
  ['total', 'total'],
  ['differences', 'compare'],
  ['Combining my CSV files', 'merge'],
])('a search for “%s” finds %s first', (query, op) => {
  expect(searchJobs(query)[0]).toBe(op);
});

it.each(['remove watermark', 'convert pdf to word', 'send an email'])('a search for “%s” finds nothing', (query) => {
  expect(searchJobs(query)).toEqual([]);
});

it('reads pasted lines, a line of addresses and cells from a spreadsheet', () => {
  expect(pastedList('Alder, Ana\r\n\r\nBirch, Bo\r\n', false)).toEqual({ values: ['Alder, Ana', 'Birch, Bo'] });
  expect(pastedList('a@x.org; b@x.org,', false)).toEqual({ values: ['a@x.org', 'b@x.org'] });
  for (const text of ['1001\t1002\t1004', '1001,\n1002,\n1004', '1001, 1002,\n1004;']) {
    expect(pastedList(text, false)).toEqual({ values: ['1001', '1002', '1004'] });
  }
  expect(pastedList('a.pdf\tb.pdf', true)).toEqual({
    values: ['a.pdf\tb.pdf'],
    read: { format: 'table', delimiter: '\t' },
  });
});

it('gives back a destination as it was typed', () => {
  for (const folder of ['', 'Archive', 'Archive/', 'C:\\Photos']) {
    for (const { value: subfolder } of SUBFOLDERS) {
      expect(splitDestination(joinDestination({ folder, subfolder }))).toEqual({ folder, subfolder });
    }
  }
});
