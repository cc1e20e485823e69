import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { nameKey, safeName, splitName, splitPath, whyInvalid } from '../../names/checks.ts';

/** Gives one file's parts names that are safe, distinct and free. */
export class PartNames {
  /** The keys of the paths given so far. */
  readonly given = new Set<string>();
  readonly #input: string;
  readonly #extension: string;
  readonly #claimed: Set<string>;
  readonly #isTaken: (path: string) => boolean;
  readonly #lastNumbers = new Map<string, number>();

  /** `claimed` holds the keys of the paths of other files' parts. */
  constructor(input: string, isWorkbook: boolean, claimed: Set<string>, isTaken: (path: string) => boolean) {
    this.#input = input;
    this.#extension = isWorkbook ? '.xlsx' : splitName(splitPath(input).name).extension;
    this.#claimed = claimed;
    this.#isTaken = isTaken;
  }

  /** Values that differ only in what a name cannot hold are told apart by a number. */
  next(value: string): string {
    const { folder, name } = splitPath(this.#input);
    const stem = `${folder}${splitName(name).stem}-${safeName(value.trim())}`;
    let number = this.#lastNumbers.get(nameKey(stem)) ?? 0;
    let path: string;
    do path = `${stem}${++number === 1 ? '' : ` (${number})`}${this.#extension}`;
    while (this.given.has(nameKey(path)));
    if (number > 1) this.#lastNumbers.set(nameKey(stem), number);
    this.#check(path);
    this.given.add(nameKey(path));
    return path;
  }

  #check(path: string): void {
    const input = this.#input;
    if (this.#claimed.size + this.given.size >= LIMITS.splitParts) {
      const message = `Splitting ${input} would take this job past ${LIMITS.splitParts.toLocaleString('en')} new files. Put more rows in each part, or choose a column with fewer different values.`;
      throw new ProblemError('too-large', message);
    }
    const why = whyInvalid(splitPath(path).name);
    if (why) {
      const message = `A part of ${input} cannot be called “${path}”, because ${why}. Rename the file first.`;
      throw new ProblemError('invalid-name', message);
    }
    if (this.#claimed.has(nameKey(path)) || this.#isTaken(path)) {
      const message = `A part of ${input} would be called ${path}, and that name is in use. If it is left from an earlier split, delete or move the old parts first. Otherwise rename one of the two.`;
      throw new ProblemError('name-clash', message);
    }
  }
}
