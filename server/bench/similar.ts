import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BenchApp } from './app.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, inFolderOf, type Run, race, secondsOf } from './harness.ts';
import { people, REPEAT_EVERY } from './people.ts';

const MOST_MB = 2048;

/** Previews `similar` with no settings. */
function preview(bench: Bench, list: string): Promise<Run & { removed: number }> {
  return inFolderOf(
    bench,
    { 'list.csv': list },
    (folder) =>
      BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
        let id = '';
        const seconds = await secondsOf(async () => {
          id = await app.preview(folder, { version: 1, steps: [{ op: 'similar', remove: 'likely' }] });
        });
        const removed = (await app.job(id)).summary?.steps[0].removed ?? 0;
        return { seconds, removed, outcome: '', peakMb: await app.peakMb() };
      }),
    fs.copyFileSync,
  );
}

/** Ten times the rows, twice over. */
export const similar: Benchmark = async (bench) => {
  let peakMb = 0;
  async function run(rows: number): Promise<Run> {
    const found = await preview(bench, people(bench, rows));
    if (Math.abs(found.removed / (rows / REPEAT_EVERY) - 1) > 0.05) {
      throw new Error(`${found.removed} rows of ${rows} were removed, and not about one in ${REPEAT_EVERY}`);
    }
    peakMb = Math.max(peakMb, found.peakMb ?? 0);
    return found;
  }
  const tenfold = (rows: number): ReturnType<Benchmark> =>
    race(bench, {
      what: `Near matches in ${rows.toLocaleString('en')} rows ÷ a tenth of them`,
      target: 15,
      ours: () => run(rows),
      theirs: () => run(rows / 10),
    });
  const figures = [...(await tenfold(100_000 * bench.scale)), ...(await tenfold(1_000_000 * bench.scale))];
  return [...figures, { what: '  peak memory', value: peakMb, unit: 'MB', target: MOST_MB }];
};

/** Splink's model is written for the columns of its own list of historical people, so `SPLINK_LIST` must have those. */
export const splink: Benchmark = async (bench) => {
  const list = process.env.SPLINK_LIST;
  if (!list) throw new Error('Set SPLINK_LIST to a CSV file with the columns that server/bench/splink-peer.py names.');
  const peer = path.resolve('server/bench/splink-peer.py');
  return race(bench, {
    what: `Near matches in ${path.basename(list)} ÷ Splink`,
    target: 0.33,
    ours: () => preview(bench, list),
    theirs: async () => ({ seconds: Number(execFileSync('python3', [peer, list]).toString()), outcome: '' }),
  });
};
