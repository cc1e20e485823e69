import { BenchApp } from './app.ts';
import { type Case, commonCases, copiesOf, suppressing } from './costs.ts';
import { addresses, customers, generated } from './data.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, syncedCopy } from './harness.ts';
import { BY_EMAIL } from './keys.ts';

/** Too little for the keys of these files. */
const SMALL_MEMORY_MB = 32;

interface Watched extends Case {
  location: string;
  memoryMb?: number;
  isApplied?: boolean;
}

/** Follows a job until it rests, and compares its bar with one that fills at an even pace. */
async function steadiness(app: BenchApp, id: string, what: string): Promise<Figure> {
  const start = performance.now();
  const moves = [{ at: 0, share: 0 }];
  for await (const { state, bytesDone, bytesTotal } of app.events(id)) {
    if (state === 'failed') throw new Error(`${what}: ${JSON.stringify(await app.job(id))}`);
    const share = bytesDone / bytesTotal || 0;
    if (share !== moves[moves.length - 1].share) moves.push({ at: performance.now() - start, share });
  }
  const whole = performance.now() - start;
  moves.push({ at: whole, share: 1 });
  let [furthest, stillest] = [0, 0];
  for (let move = 1; move < moves.length; move++) {
    const [before, { at, share }] = [moves[move - 1], moves[move]];
    furthest = Math.max(furthest, Math.abs(before.share - at / whole), Math.abs(share - at / whole));
    stillest = Math.max(stillest, at - before.at);
  }
  const detail = `still for ${(stillest / 1000).toFixed(1)} s of ${(whole / 1000).toPrecision(3)}`;
  return { what: `The bar's furthest from an even pace: ${what}`, value: furthest * 100, unit: '%', detail };
}

/** How steadily the bar of each kind of job moves. */
export const progress: Benchmark = async (bench) => {
  const rows = 6e6 * bench.scale;
  const location = customers(bench, rows);
  const list = suppressing(addresses(bench, rows, 2));
  const longRow = 'abc 2 defg '.repeat(20_000);
  const longRows = generated(bench, 'long.csv', { header: 'id,text', rows: rows / 1e4 }, (row) => `${row},${longRow}`);
  const cases: Watched[] = [
    ...commonCases(bench).map((each) => ({ ...each, location })),
    { what: 'dedupe on disk', step: BY_EMAIL, location, memoryMb: SMALL_MEMORY_MB },
    { what: 'suppress on disk', step: list, location, memoryMb: SMALL_MEMORY_MB },
    { what: 'replace in long rows', step: { op: 'replace', find: '2', with: '33' }, location: longRows },
    { what: 'Apply', step: BY_EMAIL, location, isApplied: true },
  ];
  const figures: Figure[] = [];
  for (const { what, step, location, files = 1, memoryMb = DEFAULT_MEMORY_MB, isApplied } of cases) {
    const follow = async (app: BenchApp, folder: string): Promise<Figure> => {
      const id = await app.post(folder, { version: 1, steps: [step] });
      if (isApplied) await app.call('POST', `/jobs/${await app.until(id, 'ready')}/apply`, { mode: 'replace' });
      return steadiness(app, id, what);
    };
    const work = (folder: string): Promise<Figure> =>
      BenchApp.use(bench.folder, memoryMb, (app) => follow(app, folder));
    figures.push(await inFolderOf(bench, copiesOf(location, files), work, isApplied ? syncedCopy : undefined));
  }
  return figures;
};
