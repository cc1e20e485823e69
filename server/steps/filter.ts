import { isBlank, loose } from '../../shared/loose.ts';
import { ProblemError } from '../../shared/problems.ts';
import { compilePattern } from '../../shared/recipe/pattern.ts';
import type { StepOf } from '../../shared/recipe/recipe.ts';
import type { Judge, Labels, Stage, StepFile, StepOutcome } from '../engine/stage.ts';
import { KeyBatch, POSITION } from '../keys/key-batch.ts';
import { KeyReader, WHOLE_ROW } from '../keys/key-reader.ts';
import { keySearch } from '../keys/terms/key-search.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { withPatternLimit } from '../work/pattern-limit.ts';
import { isValidEmail } from './email.ts';
import { amountWithin, dateWithin, equalTo, type ValueTest } from './filter-values.ts';
import { readEntries } from './lists/read-list.ts';
import type { StepContext } from './step-context.ts';

/** Gives a judge that removes the rows which pass the test. Without a column, any cell may pass it. */
type Test = (file: StepFile, column: number | undefined) => Judge;

const cellsOf = (batch: RowBatch, row: number, column: number | undefined): string[] =>
  column === undefined ? batch.cells(row) : [batch.cell(row, column)];

function cellTest(passes: (cells: string[]) => boolean): Test {
  return (_, column) => (batch, verdicts) => {
    for (let row = 0; row < batch.count; row++) if (passes(cellsOf(batch, row, column))) verdicts.remove(row);
  };
}

const matching = (pattern: RegExp): Test => cellTest((cells) => cells.some((cell) => pattern.test(cell)));

function limited(test: Test): Test {
  return (file, column) => {
    const judge = test(file, column);
    return (batch, verdicts) => withPatternLimit(() => judge(batch, verdicts));
  };
}

const uneven: Test = () => (batch, verdicts) => {
  for (let row = 0; row < batch.count; row++) if (batch.cellCount(row) !== batch.layout.width) verdicts.remove(row);
};

const invalidEmail: Test = (file, column) => {
  if (column === undefined && file.table.layout.width > 1) {
    throw new ProblemError('choose-column', `Choose the column of ${file.path} that holds the e-mail addresses.`);
  }
  return cellTest(([cell]) => !isValidEmail(cell))(file, column ?? 0);
};

/** A removed row's mark holds the number of the term, and `labels` gets its text. */
function containing(terms: string[], labels: Labels): Test {
  const search = keySearch(terms.map((term) => Buffer.from(loose(term))));
  const keys = new KeyBatch();
  return (_, column) => {
    const reader = new KeyReader({
      ...(column === undefined ? WHOLE_ROW : { columns: [column] }),
      match: 'loose',
      asShown: true,
    });
    return (batch, verdicts) => {
      reader.read(batch, keys);
      search(keys, (index, term) => {
        verdicts.remove(reader.rowOf(batch, keys.field(index, POSITION)), 0, term);
        labels[term] ??= terms[term].trim();
      });
    };
  };
}

async function testOf(step: StepOf<'filter'>, context: StepContext, outcome: StepOutcome): Promise<Test | ValueTest> {
  const { test } = step;
  if ('number' in test) return amountWithin(step, test.number);
  if ('date' in test) return dateWithin(step, test.date);
  if ('regex' in test) return limited(matching(compilePattern(test.regex, '')));
  if ('repeats' in test) return matching(new RegExp(`([\\p{L}\\p{Nd}])\\1{${test.repeats - 1}}`, 'iu'));
  if ('is' in test) {
    const blank = cellTest((cells) => cells.every(isBlank));
    return { blank, uneven, 'invalid-email': invalidEmail }[test.is];
  }
  const given = 'equals' in test ? test.equals : test.contains;
  const { rows, notes, ...list } = await readEntries(context.lists, given);
  Object.assign(outcome, { list, notes });
  const terms = rows.map(([term]) => term);
  outcome.labels = [];
  if ('contains' in test) return containing(terms, outcome.labels);
  // In a file a blank line means nothing, but among given values it was chosen.
  return equalTo('values' in given && given.values.some(isBlank) ? [...terms, ''] : terms, outcome.labels);
}

export async function filter(step: StepOf<'filter'>, context: StepContext): Promise<Stage> {
  const outcome: StepOutcome = {};
  const test = await testOf(step, context, outcome);
  return {
    kind: 'sieve',
    async open(file) {
      const opened = await test(file, step.column === undefined ? undefined : file.looksAt([step.column])[0]);
      const passing = typeof opened === 'function' ? { judge: opened } : opened;
      return {
        ...passing,
        async judge(batch, verdicts) {
          await passing.judge(batch, verdicts);
          if (step.action === 'keep') verdicts.invert(batch.count);
        },
      };
    },
    outcome: () => outcome,
  };
}
