import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Benchmark, type Figure, inFolderOf } from './harness.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';

const TERMS = { path: 'terms.txt' };

const hashOf = (number: number): string => createHash('md5').update(String(number)).digest('hex');
const onData = (step: StepInput): RecipeInput => ({ version: 1, select: { include: ['*.csv'] }, steps: [step] });
const counting = (wholeWord: boolean): RecipeInput =>
  onData({ op: 'count', terms: TERMS, wholeWord, output: 'counts.csv', linesOutput: 'lines.csv' });

/** Peak memory with the longest list whose entries match parts of a text, each job in a fresh app. */
export const longLists: Benchmark = (bench) =>
  inFolderOf(bench, {}, async (folder) => {
    const terms = Math.ceil((LIMITS.termEntries * bench.scale) / 2) * 2;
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

/** Peak memory with lists inside the recipe, in a request near the limit. */
export const listsInRecipes: Benchmark = (bench) =>
  inFolderOf(bench, {}, async (folder) => {
    const textsOf = (count: number, textOf: (number: number) => string): string[] =>
      Array.from({ length: Math.ceil(count * bench.scale) }, (_, number) => textOf(number));
    const values = textsOf(2_000_000, (number) => `person.${number}@example.com`);
    const paths = textsOf(LIMITS.filesPerJob, (number) => `${hashOf(number)}.txt`);
    fs.writeFileSync(path.join(folder, paths[0]), `${values[0]}\nother@example.com\n${values.at(-1)}\n`);
    const byPath = <Value>(entryOf: (name: string) => Value): Record<string, Value> =>
      Object.fromEntries(paths.map((name) => [name, entryOf(name)]));
    const jobs: [string, RecipeInput, number][] = [
      [
        `Suppress by ${values.length.toLocaleString('en')} values`,
        { version: 1, steps: [{ op: 'suppress', list: { values } }] },
        1,
      ],
      [
        `Choose by ${paths.length.toLocaleString('en')} paths`,
        { version: 1, select: { paths }, steps: [{ op: 'dedupe' }] },
        3,
      ],
      [
        `Correct how ${paths.length.toLocaleString('en')} files are read`,
        { version: 1, readByFile: byPath(() => ({ format: 'lines' })), steps: [{ op: 'dedupe' }] },
        3,
      ],
      [
        `Type ${paths.length.toLocaleString('en')} names`,
        { version: 1, steps: [{ op: 'dedupe' }, { op: 'rename', rules: [], names: byPath((name) => `new ${name}`) }] },
        3,
      ],
    ];
    const figures: Figure[] = [];
    for (const [what, recipe, rowsOut] of jobs) {
      await BenchApp.use(bench.folder, smallBudget(bench), (app) =>
        peakOf(app, figures, `${what}, save it, list History`, async () => {
          expectSame(what, (await app.job(await app.preview(folder, recipe))).summary?.rowsOut, rowsOut);
          await app.call('POST', '/recipes', { name: what, recipe });
          for (const route of ['/recipes', '/jobs']) await app.call('GET', route);
        }),
      );
    }
    await BenchApp.use(bench.folder, smallBudget(bench), (app) =>
      peakOf(app, figures, 'Refuse a recipe that has numbers for its values', async () => {
        const recipe = { version: 1, steps: [{ op: 'suppress', list: { values: [...values.keys()] } }] };
        const refusal = await app.call('POST', '/jobs', { source: { folder }, recipe }).catch(String);
        expectSame('the refusal', String(refusal).includes('must be text'), true);
      }),
    );
    return figures;
  });
