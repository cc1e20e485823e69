import yauzl from 'yauzl';
import type { Upload } from '../../shared/api/sources.ts';
import { BenchApp } from './app.ts';
import { address } from './data.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, type Figure, OVERHEAD_MB } from './harness.ts';

const FILES = 70_000;

/** Peak memory while many tiny tables are dropped, deduped and downloaded as one ZIP. */
export const many: Benchmark = (bench) =>
  BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
    const files = Math.ceil(FILES * bench.scale);
    const form = new FormData();
    for (let number = 0; number < files; number++) {
      form.append('file', new Blob([`email\n${address(number)}\n${address(number)}\n`]), `${number}.csv`);
    }
    const figures: Figure[] = [];
    async function measured<Result>(what: string, work: () => Promise<Result>): Promise<Result> {
      const start = performance.now();
      const result = await work();
      const detail = `${((performance.now() - start) / 1000).toPrecision(3)} s`;
      figures.push({ what, value: await app.peakMb(), unit: 'MB', target: DEFAULT_MEMORY_MB + OVERHEAD_MB, detail });
      return result;
    }
    const upload = await measured(`Drop ${files.toLocaleString('en')} tiny tables`, () =>
      app.call<Upload>('POST', '/uploads', form),
    );
    const id = await measured('  dedupe each', async () => {
      const job = { source: { upload: upload.id }, recipe: { version: 1, steps: [{ op: 'dedupe' }] } };
      return app.until((await app.call<{ id: string }>('POST', '/jobs', job)).id, 'ready');
    });
    const zip = await measured('  download the ZIP', () => app.download(id));
    const { entryCount } = await yauzl.fromBufferPromise(zip);
    if (entryCount !== files) throw new Error(`The ZIP holds ${entryCount} of ${files} files.`);
    return figures;
  });
