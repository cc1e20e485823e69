import type { FileStatus } from '../../../shared/api/plans.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { longerThan } from '../../work/arrays.ts';
import { systemCode } from '../../work/disk-problems.ts';
import { bytesOf } from '../../work/file-io.ts';
import { LineReader, LineWriter, type ReadAt } from '../../work/lines.ts';
import type { PlannedFile } from '../planned-file.ts';
import { fileIn, lineOf, type Names, namesIn } from './file-lines.ts';

// A line for each file, and then an index of three columns: where each line begins, the hash of its path, and its flags.

/** In the low bits of the flags. Plans store their places here, so add only at the end. */
const STATUSES: FileStatus[] = ['unchanged', 'changed', 'created', 'removed', 'skipped', 'blocked'];
const STATUS_BITS = 7;
const HAS_PROBLEMS = 8;

/** FNV-1a over UTF-16 units, then mixed, since names differ mostly at their ends. Plans store it, so it must not change. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

export interface Extent {
  count: number;
  /** Where the lines end. */
  indexAt: number;
}

/** Takes a plan's files one by one. */
export class PlannedFilesWriter {
  readonly #append: (bytes: Buffer) => void;
  readonly #lines: LineWriter;
  #positions: Float64Array = new Float64Array(0);
  #hashes: Int32Array = new Int32Array(0);
  #flags: Uint8Array = new Uint8Array(0);
  #count = 0;

  constructor(append: (bytes: Buffer) => void) {
    this.#append = append;
    this.#lines = new LineWriter(append);
  }

  add(file: PlannedFile): void {
    const number = this.#count++;
    this.#positions = longerThan(this.#positions, number);
    this.#hashes = longerThan(this.#hashes, number);
    this.#flags = longerThan(this.#flags, number);
    this.#positions[number] = this.#lines.add(lineOf(file));
    this.#hashes[number] = hashOf(file.path);
    this.#flags[number] = STATUSES.indexOf(file.status) | (file.problem || file.warnings.length > 0 ? HAS_PROBLEMS : 0);
  }

  finish(): Extent {
    const count = this.#count;
    this.#lines.flush();
    this.#append(
      Buffer.concat([this.#positions, this.#hashes, this.#flags].map((all) => bytesOf(all.subarray(0, count)))),
    );
    return { count, indexAt: this.#lines.size };
  }
}

/** What a failure to read a plan means to a person. */
export function unreadablePlan(error: unknown): unknown {
  if (!(error instanceof SyntaxError) && systemCode(error) !== 'ENOENT') return error;
  return new ProblemError('damaged-data', 'The preview of this job is gone or damaged. Run the job again.');
}

/** A plan's files, each read when it is asked for. Memory holds only the index. */
export class PlannedFiles implements Iterable<PlannedFile> {
  readonly length: number;
  readonly #lines: LineReader;
  readonly #positions: Float64Array;
  readonly #hashes: Int32Array;
  readonly #flags: Uint8Array;

  constructor(read: ReadAt, { count, indexAt }: Extent) {
    this.length = count;
    this.#lines = new LineReader(read);
    const index = new ArrayBuffer(count * 13);
    if (read(Buffer.from(index), indexAt) < index.byteLength) throw new SyntaxError('the index is cut short');
    this.#positions = new Float64Array(index, 0, count);
    this.#hashes = new Int32Array(index, count * 8, count);
    this.#flags = new Uint8Array(index, count * 12, count);
  }

  at(number: number): PlannedFile {
    return this.#parse(number, (line) => fileIn(line, this.statusAt(number)));
  }

  *[Symbol.iterator](): Iterator<PlannedFile> {
    for (let number = 0; number < this.length; number++) yield this.at(number);
  }

  namesAt(number: number): Names {
    return this.#parse(number, namesIn);
  }

  statusAt(number: number): FileStatus {
    return STATUSES[this.#flags[number] & STATUS_BITS];
  }

  /** It has a problem or a warning. */
  hasProblemsAt(number: number): boolean {
    return (this.#flags[number] & HAS_PROBLEMS) !== 0;
  }

  /** Reads only the files whose status passes. */
  *withStatus(passes: (status: FileStatus) => boolean): Generator<PlannedFile> {
    for (let number = 0; number < this.length; number++) if (passes(this.statusAt(number))) yield this.at(number);
  }

  /** The first with this path. */
  numberOf(path: string): number | undefined {
    const hash = hashOf(path);
    for (let at = this.#hashes.indexOf(hash); at >= 0; at = this.#hashes.indexOf(hash, at + 1)) {
      if (this.namesAt(at)[0] === path) return at;
    }
    return undefined;
  }

  withPath(path: string): PlannedFile | undefined {
    const number = this.numberOf(path);
    return number === undefined ? undefined : this.at(number);
  }

  #parse<Parsed>(number: number, parse: (line: string) => Parsed): Parsed {
    try {
      return parse(this.#lines.lineAt(this.#positions[number]) ?? '');
    } catch (error) {
      throw unreadablePlan(error);
    }
  }
}
