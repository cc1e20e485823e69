import type { Select } from '../../shared/recipe/select.ts';
import { orderOfKeys } from '../keys/key-order.ts';
import { pathKey } from '../names/natural-order.ts';
import type { Progress } from '../work/progress.ts';
import { seededRandom } from '../work/random.ts';
import { mapped, type Sequence } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import type { Stamp } from '../work/stamp.ts';
import type { SourceFile } from './source-file.ts';

const RANKS = {
  newest: ({ mtimeMs }: Stamp): number => -mtimeMs,
  oldest: ({ mtimeMs }: Stamp): number => mtimeMs,
  largest: ({ size }: Stamp): number => -size,
};

function shuffled(numbers: number[], seed: number): number[] {
  const random = seededRandom(seed);
  for (let last = numbers.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [numbers[last], numbers[other]] = [numbers[other], numbers[last]];
  }
  return numbers;
}

/** The numbers of the files in the job's order. Files that are otherwise alike go by name. */
export function orderOf(files: Sequence<SourceFile>, select: Select, shelf: Shelf, progress: Progress): number[] {
  const { order = 'name', seed = 0 } = select;
  const keys = mapped(files, ({ path }) => pathKey(path));
  const byName = orderOfKeys(keys, shelf, progress);
  if (order === 'name') return byName;
  if (order === 'random') return shuffled(byName, seed);
  const ranks = Float64Array.from(mapped(files, ({ stamp }) => RANKS[order](stamp)));
  return byName.sort((a, b) => ranks[a] - ranks[b]);
}
