import type { Select } from '../../shared/recipe/select.ts';
import { seededRandom } from '../work/random.ts';
import type { Stamp } from '../work/stamp.ts';
import { inNaturalOrder } from './natural-order.ts';
import type { SourceFile } from './source-file.ts';

const RANKS = {
  newest: ({ mtimeMs }: Stamp): number => -mtimeMs,
  oldest: ({ mtimeMs }: Stamp): number => mtimeMs,
  largest: ({ size }: Stamp): number => -size,
};

function shuffled(files: SourceFile[], seed: number): SourceFile[] {
  const random = seededRandom(seed);
  for (let last = files.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [files[last], files[other]] = [files[other], files[last]];
  }
  return files;
}

/** Files that are otherwise alike go by name. */
export function inJobOrder(files: SourceFile[], { order = 'name', seed = 0 }: Select): SourceFile[] {
  const byName = inNaturalOrder(files, ({ path }) => path);
  if (order === 'name') return byName;
  if (order === 'shortest') return byName.sort((a, b) => a.path.length - b.path.length);
  if (order === 'random') return shuffled(byName, seed);
  return byName.sort((a, b) => RANKS[order](a.stamp) - RANKS[order](b.stamp));
}
