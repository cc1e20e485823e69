import { longerThan } from '../arrays.ts';

const PAGE_BITS = 14;
const PAGE_NUMBERS = 2 ** PAGE_BITS;
const NO_PAGE: Int32Array = new Int32Array(0);

/** A 32-bit number for each of any number of things, 0 until it is set. In pages, so that growing leaves no garbage. */
export class Column {
  readonly #pages: Int32Array[] = [];

  at(place: number): number {
    const page = this.#pages[place >> PAGE_BITS] ?? NO_PAGE;
    const within = place & (PAGE_NUMBERS - 1);
    return within < page.length ? page[within] : 0;
  }

  set(place: number, number: number): void {
    const pageNumber = place >> PAGE_BITS;
    const within = place & (PAGE_NUMBERS - 1);
    let page = this.#pages[pageNumber] ?? NO_PAGE;
    if (within >= page.length) {
      if (number === 0) return;
      // Most columns stay short.
      page = pageNumber === 0 ? longerThan(page, within) : new Int32Array(PAGE_NUMBERS);
      this.#pages[pageNumber] = page;
    }
    page[within] = number;
  }

  /** Returns the sum. */
  add(place: number, amount: number): number {
    const sum = this.at(place) + amount;
    this.set(place, sum);
    return sum;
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
