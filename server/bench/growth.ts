import { seededRandom } from '../work/random.ts';
import { applySteps } from './apply-steps.ts';
import { CUSTOMER_HEADER, customerDetails, generated } from './data.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, OVERHEAD_MB, type Run, race } from './harness.ts';
import { BY_EMAIL } from './keys.ts';

/** Dedupes a file in which every fifth row repeats the address of a random earlier one, and checks the count. */
function dedupeKnown(bench: Bench, rows: number, memoryMb = DEFAULT_MEMORY_MB): Promise<Run> {
  // Made once and used again, since making ten gigabytes of them would take longer than the benchmark.
  const seeded = seededRandom(2);
  const details = Array.from({ length: 1009 }, () => customerDetails(seeded));
  const location = generated(bench, 'fifths.csv', { header: CUSTOMER_HEADER, rows }, (row, random) => {
    const person = row % 5 === 4 ? Math.floor((random() * row) / 5) * 5 : row;
    return `${row + 1},person${person}@example.com,${details[row % details.length]}`;
  });
  const outcome = (_: string, rowsOut: number | undefined): string => {
    if (rowsOut !== rows - Math.floor(rows / 5))
      throw new Error(`${rowsOut} of ${rows} rows were kept, and not four fifths`);
    return 'four fifths';
  };
  return applySteps(bench, { files: { 'all.csv': location }, steps: [BY_EMAIL], memoryMb, outcome });
}

/** Too little for the keys of 3M rows. */
const SMALL_MEMORY_MB = 64;

/** Ten times the rows: both in memory, both on disk, and from the one way to the other. */
export const growth: Benchmark = async (bench) => {
  const tenfold = (rows: number, where: string, memoryMb: number): ReturnType<Benchmark> =>
    race(bench, {
      what: `Dedupe ${rows / 1e6}M rows ÷ ${rows / 1e7}M rows, ${where}`,
      target: 13,
      memoryMb,
      ours: () => dedupeKnown(bench, rows, memoryMb),
      theirs: async () => ({ ...(await dedupeKnown(bench, rows / 10, memoryMb)), peakMb: undefined }),
    });
  return [
    ...(await tenfold(6e6 * bench.scale, 'both in memory', DEFAULT_MEMORY_MB)),
    ...(await tenfold(30e6 * bench.scale, 'both on disk', SMALL_MEMORY_MB)),
    ...(await tenfold(30e6 * bench.scale, 'on disk ÷ in memory', DEFAULT_MEMORY_MB)),
  ];
};

export const huge: Benchmark = async (bench) => {
  const rows = 112e6 * bench.scale;
  const { memoryMb = DEFAULT_MEMORY_MB } = bench;
  const { seconds, peakMb = 0 } = await dedupeKnown(bench, rows, memoryMb);
  return [
    { what: `Dedupe ${rows / 1e6}M rows of 8 columns`, value: seconds, unit: 's', detail: 'the count is right' },
    { what: '  peak memory', value: peakMb, unit: 'MB', target: memoryMb + OVERHEAD_MB },
  ];
};
