import fs from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Problem } from '../../shared/problems.ts';
import { sumOf } from '../work/arrays.ts';
import { cached } from '../work/cache.ts';
import { systemCode } from '../work/disk-problems.ts';
import { readFully, withOpenFile } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import { LeftOut } from './select-notes.ts';
import type { SourceFile } from './source-file.ts';

const HEAD_BYTES = 4096;
const WORTH_CACHING_BYTES = 1024 * 1024;
const PIECE_BYTES = 256 * 1024;

/** The groups of two or more that share a key. A file with no key is in none. */
function split(files: SourceFile[], keyOf: (file: SourceFile) => string | number | undefined): SourceFile[][] {
  const groups = new Map<string | number, SourceFile[]>();
  for (const file of files) {
    const key = keyOf(file);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(file);
    else groups.set(key, [file]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Tells files of one size apart, reading as little as will do. */
class Comparer {
  readonly unreadable = new LeftOut();
  failures = 0;
  readonly #progress: Progress;
  readonly #one = Buffer.allocUnsafe(PIECE_BYTES);
  readonly #other = Buffer.allocUnsafe(PIECE_BYTES);

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  groupsIn(files: SourceFile[]): SourceFile[][] {
    // The usual case, where a look at the start would only open each file twice.
    if (files.length === 2) return this.#equalGroups(files).filter(({ length }) => length > 1);
    const alike = split(files, (file) => this.#reading(file, (open) => this.#head(open, file)));
    if (files[0].stamp.size <= HEAD_BYTES) return alike;
    return alike.flatMap((group) => {
      const { equal, others } = this.#equalToFirst(group);
      // Comparing each of the others with each would take too long.
      const rest =
        others.length > 1 ? split(others, (file) => this.#reading(file, (open) => this.#checksum(open))) : [];
      return [equal, ...rest.flatMap((candidates) => this.#equalGroups(candidates))].filter(({ length }) => length > 1);
    });
  }

  #equalGroups(files: SourceFile[]): SourceFile[][] {
    const { equal, others } = this.#equalToFirst(files);
    return others.length > 1 ? [equal, ...this.#equalGroups(others)] : [equal];
  }

  #equalToFirst([first, ...rest]: SourceFile[]): { equal: SourceFile[]; others: SourceFile[] } {
    const sorted = this.#reading(first, (one) => {
      const [equal, others]: SourceFile[][] = [[first], []];
      for (const file of rest) {
        const isEqual = this.#reading(file, (other) => this.#sameBytes(one, other));
        if (isEqual !== undefined) (isEqual ? equal : others).push(file);
      }
      return { equal, others };
    });
    return sorted ?? { equal: [], others: rest };
  }

  #head(open: number, { stamp }: SourceFile): string {
    return this.#one.toString('latin1', 0, readFully(open, this.#one.subarray(0, Math.min(stamp.size, HEAD_BYTES)), 0));
  }

  #checksum(open: number): number {
    let sum = 0;
    for (let read = fs.readSync(open, this.#one); read > 0; read = fs.readSync(open, this.#one)) {
      this.#progress.advance(0);
      sum = crc32(this.#one.subarray(0, read), sum);
    }
    return sum;
  }

  #sameBytes(one: number, other: number): boolean {
    for (let at = 0; ; at += PIECE_BYTES) {
      this.#progress.advance(0);
      const read = readFully(one, this.#one, at);
      if (this.#one.compare(this.#other, 0, readFully(other, this.#other, at), 0, read) !== 0) return false;
      if (read < PIECE_BYTES) return true;
    }
  }

  #reading<Result>(file: SourceFile, read: (open: number) => Result): Result | undefined {
    this.#progress.advance(0);
    try {
      return withOpenFile(file.location, 'r', read);
    } catch (error) {
      if (!systemCode(error)) throw error;
      this.failures++;
      this.unreadable.add(file.path);
      return undefined;
    }
  }
}

/** Any change to one of the files changes the key. Their order does not. */
async function cachedGroups(files: SourceFile[], comparer: Comparer): Promise<SourceFile[][]> {
  const key = files.map(({ location, stamp }) => JSON.stringify([location, stamp])).sort();
  const failures = comparer.failures;
  const groups = await cached(
    key,
    async () => comparer.groupsIn(files).map((group) => group.map(({ location }) => location)),
    () => comparer.failures === failures,
  );
  const groupOf = new Map(groups.flatMap((group, number) => group.map((location) => [location, number] as const)));
  return split(files, ({ location }) => groupOf.get(location));
}

const wasteOf = (group: SourceFile[]): number => (group.length - 1) * group[0].stamp.size;

/**
 * Each file that has the same bytes as one which stays: the first of its group that is in `keep`, or else the first of all.
 * The groups that waste most come first.
 */
export async function copiesAmong(
  files: SourceFile[],
  keep: Set<string>,
  isOnItsWayOut: (file: SourceFile) => boolean,
  progress: Progress,
): Promise<{ files: SourceFile[]; notes: Problem[] }> {
  const sameSize = split(files, ({ stamp, isFolder }) => (isFolder ? undefined : stamp.size || undefined));
  const comparer = new Comparer(progress);
  progress.describe('Comparing files of the same size');
  progress.expect(sumOf(sameSize, wasteOf));
  const groups: SourceFile[][] = [];
  for (const candidates of sameSize) {
    const isDear = wasteOf(candidates) >= WORTH_CACHING_BYTES;
    for (const group of isDear ? await cachedGroups(candidates, comparer) : comparer.groupsIn(candidates))
      groups.push(group);
    progress.advance(wasteOf(candidates));
  }
  const copies = groups
    .sort((a, b) => wasteOf(b) - wasteOf(a))
    .flatMap((group) => {
      const stays = group.find(({ path }) => keep.has(path)) ?? group.find((file) => !isOnItsWayOut(file)) ?? group[0];
      const original = { ...stays, copies: group.length - 1 };
      return group.filter((file) => file !== stays).map((file) => ({ ...file, original }));
    });
  return {
    files: copies,
    notes: comparer.unreadable.note('unreadable', 'a file that cannot be opened cannot be compared'),
  };
}
