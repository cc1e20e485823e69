import fs from 'node:fs';
import path from 'node:path';
import type { FilesPage } from '../../shared/api/plans.ts';
import type { Upload } from '../../shared/api/sources.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { address } from './data.ts';
import { type Benchmark, type Figure, inFolderOf } from './harness.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';

const FILES = 50_000;
const BOUNDARY = 'tidybatch-bench';
const ZIP64_END = Buffer.from('PK\x06\x06', 'latin1');
const ZIP_END = Buffer.from('PK\x05\x06', 'latin1');

const nameOf = (number: number): string => `export_${number}_contacts.csv`;
const tableOf = (number: number): string => `email\n${address(number)}\n${address(number)}\n`;

const INTO_FOLDERS: RecipeInput = {
  version: 1,
  steps: [
    { op: 'rename', rules: [{ rule: 'increment', by: 1 }], keepTogether: true },
    { op: 'move', to: '{name}' },
  ],
};
const ALL_ALIKE: RecipeInput = {
  version: 1,
  steps: [{ op: 'rename', rules: [{ rule: 'template', text: 'same' }], onClash: 'number' }],
};
const DEDUPE: RecipeInput = { version: 1, steps: [{ op: 'dedupe' }] };

/** A `FormData` of this many files would take the benchmark gigabytes. */
function formOf(files: number): Blob {
  const parts = Array.from({ length: files }, (_, number) => {
    const header = `Content-Disposition: form-data; name="file"; filename="${nameOf(number)}"`;
    return `--${BOUNDARY}\r\n${header}\r\n\r\n${tableOf(number)}\r\n`;
  });
  return new Blob([`${parts.join('')}--${BOUNDARY}--\r\n`], { type: `multipart/form-data; boundary=${BOUNDARY}` });
}

function entriesIn(zip: Buffer): number {
  const large = zip.lastIndexOf(ZIP64_END);
  return large > zip.length - 200
    ? Number(zip.readBigUInt64LE(large + 32))
    : zip.readUInt16LE(zip.lastIndexOf(ZIP_END) + 10);
}

async function changedFiles(app: BenchApp, id: string): Promise<number> {
  return (await app.call<FilesPage>('GET', `/jobs/${id}/files?show=changes&search=csv&limit=100`)).total;
}

async function dropped(app: BenchApp, files: number): Promise<Figure[]> {
  const figures: Figure[] = [];
  const form = formOf(files);
  const upload = await peakOf(app, figures, `Drop ${files.toLocaleString('en')} tiny tables`, () =>
    app.call<Upload>('POST', '/uploads', form),
  );
  expectSame('dropped files', upload.files, files);
  return figures;
}

async function inFolder(
  app: BenchApp,
  folder: string,
  files: number,
  jobs: Record<string, RecipeInput>,
): Promise<Figure[]> {
  const figures: Figure[] = [];
  const last = path.join(folder, nameOf(files - 1));
  const isAsItWas = (): boolean => fs.existsSync(last) && fs.readFileSync(last, 'utf8') === tableOf(files - 1);
  for (const [what, recipe] of Object.entries(jobs)) {
    const id = await peakOf(app, figures, what, () => app.preview(folder, recipe));
    expectSame('changed files', await changedFiles(app, id), files);
    if (recipe === DEDUPE) {
      expectSame('entries', entriesIn(await peakOf(app, figures, '  download the ZIP', () => app.download(id))), files);
    }
    await peakOf(app, figures, '  apply', () => app.apply(id));
    expectSame('the last file is as it was', isAsItWas(), false);
    await peakOf(app, figures, '  undo', () => app.undo(id));
    expectSame('the last file is as it was', isAsItWas(), true);
    expectSame('files in the folder', fs.readdirSync(folder).length, files);
    await peakOf(app, figures, '  delete the job', () => app.call('DELETE', `/jobs/${id}`));
  }
  return figures;
}

const filesAt = (scale: number): number => Math.ceil(FILES * scale);

const inFullFolder =
  (jobs: (count: string) => Record<string, RecipeInput>): Benchmark =>
  (bench) =>
    inFolderOf(bench, {}, (folder) => {
      const files = filesAt(bench.scale);
      for (let number = 0; number < files; number++)
        fs.writeFileSync(path.join(folder, nameOf(number)), tableOf(number));
      return BenchApp.use(bench.folder, smallBudget(bench), (app) =>
        inFolder(app, folder, files, jobs(files.toLocaleString('en'))),
      );
    });

// Peak memory with very many files. Each figure is the most that its app has taken so far.

export const manyDropped: Benchmark = (bench) =>
  BenchApp.use(bench.folder, smallBudget(bench), (app) => dropped(app, filesAt(bench.scale)));

export const manyTables = inFullFolder((count) => ({ [`Dedupe each of ${count} tiny tables`]: DEDUPE }));

export const manyNames = inFullFolder((count) => ({
  [`Give ${count} files one name, numbered`]: ALL_ALIKE,
  [`Rename ${count} files, each into a folder of its own`]: INTO_FOLDERS,
}));
