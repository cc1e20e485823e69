import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Summary } from '../../shared/api/plans.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Benchmark, type Figure, inFolderOf } from './harness.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';

const TERM_COUNT = 100_000;
const TERMS = { path: 'terms.txt' };

const hashOf = (number: number): string => createHash('md5').update(String(number)).digest('hex');
const onData = (step: StepInput): RecipeInput => ({ version: 1, select: { include: ['*.csv'] }, steps: [step] });
const counting = (wholeWord: boolean): RecipeInput =>
  onData({ op: 'count', terms: TERMS, wholeWord, output: 'counts.csv', linesOutput: 'lines.csv' });

/** Peak memory with a long list whose entries match parts of a text, each job in a fresh app. */
export const longLists: Benchmark = (bench) =>
  inFolderOf(bench, {}, async (folder) => {
    const terms = Math.ceil((TERM_COUNT * bench.scale) / 2) * 2;
    const write = (name: string, line: (number: number) => string): void =>
      fs.writeFileSync(
        path.join(folder, name),
        Array.from({ length: terms }, (_, number) => `${line(number)}\n`).join(''),
      );
    write(TERMS.path, hashOf);
    write('names.txt', (number) => `${number}.csv,${hashOf(number).slice(0, 16)}.csv`);
    write('1.csv', (number) => `order ${hashOf(number * 2)}`);

    const jobs: [string, RecipeInput, (summary: Summary) => unknown, unknown][] = [
      [
        'Filter',
        onData({ op: 'filter', action: 'remove', test: { contains: TERMS } }),
        (all) => all.rowsOut,
        terms / 2,
      ],
      ['Count whole words', counting(true), (all) => all.files.created, 2],
      ['Count anywhere', counting(false), (all) => all.files.created, 2],
      ['Choose files', { version: 1, select: { nameInList: TERMS }, steps: [] }, (all) => all.unmatched?.total, terms],
      [
        'Rename',
        onData({ op: 'rename', rules: [{ rule: 'map', list: { path: 'names.txt' } }] }),
        (all) => all.files.changed,
        1,
      ],
    ];
    const figures: Figure[] = [];
    for (const [verb, recipe, outcomeOf, wanted] of jobs) {
      await BenchApp.use(bench.folder, smallBudget(bench), async (app) => {
        const what = `${verb} by a list of ${terms.toLocaleString('en')}`;
        const { summary } = await app.job(await peakOf(app, figures, what, () => app.preview(folder, recipe)));
        expectSame(what, summary && outcomeOf(summary), wanted);
      });
    }
    return figures;
  });
