import fs from 'node:fs';
import path from 'node:path';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { seededRandom } from '../work/random.ts';
import { BenchApp } from './app.ts';
import {
  type Bench,
  type Benchmark,
  DEFAULT_MEMORY_MB,
  inFolderOf,
  type Run,
  race,
  secondsOf,
  shell,
} from './harness.ts';
import { pdfOf } from './pdfs.ts';

const INVOICES = 1000;
const FILES = 20_000;
const COPIED_SHARE = 0.2;
/** As forms and scans have, among which sizes tell nothing. */
const SAME_SIZE_SHARE = 0.1;

async function timedPreview(app: BenchApp, folder: string, recipe: RecipeInput): Promise<Run> {
  const start = performance.now();
  const id = await app.preview(folder, recipe);
  const seconds = (performance.now() - start) / 1000;
  const files = (await app.job(id)).summary?.files;
  return { seconds, outcome: `${files && files.changed + files.removed} files` };
}

/** A fresh app has read nothing yet. */
const withFreshApp = (bench: Bench, work: (app: BenchApp) => Promise<Run>): Promise<Run> =>
  BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, work);

/** The peer's command prints a line for each file that it finds. */
async function peer(command: string, folder: string): Promise<Run> {
  const output = path.join(folder, '.found');
  const seconds = await secondsOf(() => shell(`(${command}) > .found`, folder));
  return { seconds, outcome: `${fs.readFileSync(output, 'utf8').split('\n').filter(Boolean).length} files` };
}

const naming = (text: string): RecipeInput => ({
  version: 1,
  read: { documents: true },
  fields: { number: { after: 'Invoice no' }, day: { after: 'Date', date: 'yyyy-MM-dd' } },
  steps: [{ op: 'rename', rules: [{ rule: 'template', text }] }],
});

export const documents: Benchmark = (bench) =>
  inFolderOf(bench, {}, async (folder) => {
    const count = Math.ceil(INVOICES * bench.scale);
    for (let number = 0; number < count; number++) {
      const items = Array.from({ length: 22 }, (_, item) => ({
        60: `Article ${number + item}, as ordered and delivered`,
        400: '12',
        480: '240.00',
      }));
      const lines = ['Oak & Sons', `Invoice no: A-${number}`, `Date: ${(number % 28) + 1} March 2024`, ...items];
      fs.writeFileSync(path.join(folder, `scan${number}.pdf`), pdfOf([lines]));
    }
    const theirs = (): Promise<Run> =>
      peer('for f in *.pdf; do pdftotext -layout "$f" -; done | grep "Invoice no"', folder);
    const first = (app: BenchApp): Promise<Run> => timedPreview(app, folder, naming('{@number}'));
    const edited = (app: BenchApp): Promise<Run> =>
      first(app).then(() => timedPreview(app, folder, naming('{@day} {@number}')));
    const what = `Preview naming ${count.toLocaleString('en')} PDFs by their text ÷ pdftotext`;
    return [
      ...(await race(bench, { what, target: 2, ours: () => withFreshApp(bench, first), theirs })),
      ...(await race(bench, {
        what: '  again, after an edit of the name',
        ours: () => withFreshApp(bench, edited),
        theirs,
      })),
    ];
  });

export const copies: Benchmark = (bench) =>
  inFolderOf(bench, {}, (folder) => {
    const count = Math.ceil(FILES * bench.scale);
    const random = seededRandom(1);
    const noise = Buffer.from(Uint8Array.from({ length: 2 ** 20 }, () => random() * 256));
    const placeOf = (number: number): string => path.join(folder, `${number % 100}`, `${number}.bin`);
    for (let number = 0; number < count; number++) {
      fs.mkdirSync(path.dirname(placeOf(number)), { recursive: true });
      const size = random() < SAME_SIZE_SHARE ? 50_000 : Math.floor(1000 * 300 ** random());
      const content = Buffer.from(noise.subarray(number, number + size));
      if (number > 0 && random() < COPIED_SHARE)
        fs.copyFileSync(placeOf(Math.floor(random() * number)), placeOf(number));
      else fs.writeFileSync(placeOf(number), content);
    }
    const recipe: RecipeInput = { version: 1, select: { copies: true, subfolders: true }, steps: [{ op: 'trash' }] };
    return race(bench, {
      what: `Find the copies among ${count.toLocaleString('en')} files ÷ jdupes`,
      target: 1.5,
      ours: () => withFreshApp(bench, (app) => timedPreview(app, folder, recipe)),
      theirs: () => peer('jdupes --quiet --recurse --omit-first --no-hidden .', folder),
    });
  });
