import { numbersWhere, picked, type Sequence } from '../work/shelf/sequence.ts';
import type { ShelfList } from '../work/shelf/shelf-list.ts';
import type { Input } from './input.ts';
import type { WorkingFile, WorkingFiles } from './working-file.ts';

/**
 * A job's inputs, or some of them. They may be on disk, so an input is good only for its turn of a loop, at the end of
 * which what was done to it is kept. Reading its rows changes it too.
 */
export class Inputs implements Iterable<Input> {
  readonly #all: ShelfList<Input>;
  readonly #numbers: number[] | undefined;

  constructor(all: ShelfList<Input>, numbers?: number[]) {
    this.#all = all;
    this.#numbers = numbers;
  }

  get length(): number {
    return (this.#numbers ?? this.#all).length;
  }

  /** Quicker, for looking only. */
  get seen(): Sequence<Readonly<Input>> {
    return this.#numbers ? picked(this.#all, this.#numbers) : this.#all;
  }

  [Symbol.iterator](): Iterator<Input> {
    return this.#all.editing(this.#numbers);
  }

  /** One turn of a loop with them all at once. */
  together(): Iterable<Input[]> {
    return this.#all.editingBatches(this.length, this.#numbers);
  }

  /** Those at these places among them. */
  among(places: number[]): Inputs {
    const numbers = this.#numbers;
    return new Inputs(this.#all, numbers ? places.map((place) => numbers[place]) : places);
  }

  where(passes: (input: Readonly<Input>) => unknown): Inputs {
    const places = numbersWhere(this.seen, passes);
    return places.length === this.length ? this : this.among(places);
  }

  /** The rows of those that have any and are not blocked. */
  workingFiles(): WorkingFiles {
    let bytes = 0;
    const inputs = this.where(({ rows, problem }) => {
      if (rows && !problem) bytes += rows.table.bytes;
      return rows && !problem;
    });
    return {
      length: inputs.length,
      bytes,
      among: (numbers) => new Inputs(this.#all, numbers).workingFiles(),
      *[Symbol.iterator]() {
        for (const input of inputs) {
          yield input.rows as WorkingFile;
          input.problem = input.rows?.problem;
        }
      },
    };
  }
}
