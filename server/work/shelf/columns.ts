import { longerThan } from '../arrays.ts';

/** A 32-bit number for each of any number of things, 0 until it is set. */
export class Column {
  #numbers: Int32Array = new Int32Array(0);

  at(place: number): number {
    return place < this.#numbers.length ? this.#numbers[place] : 0;
  }

  set(place: number, number: number): void {
    this.#numbers = longerThan(this.#numbers, place);
    this.#numbers[place] = number;
  }

  /** Returns the sum. */
  add(place: number, amount: number): number {
    this.set(place, this.at(place) + amount);
    return this.#numbers[place];
  }
}

/** Numbers dealt into numbered buckets, each of which keeps their order. */
export class Buckets {
  // Links count from 1, so that 0 is the end.
  readonly #firsts = new Column();
  readonly #lasts = new Column();
  readonly #nexts = new Column();
  readonly #numbers = new Column();
  #links = 0;

  add(bucket: number, number: number): void {
    const link = ++this.#links;
    const last = this.#lasts.at(bucket);
    if (last === 0) this.#firsts.set(bucket, link);
    else this.#nexts.set(last, link);
    this.#lasts.set(bucket, link);
    this.#numbers.set(link, number);
  }

  numbersIn(bucket: number): number[] {
    const numbers: number[] = [];
    for (let link = this.#firsts.at(bucket); link !== 0; link = this.#nexts.at(link)) {
      numbers.push(this.#numbers.at(link));
    }
    return numbers;
  }
}
