/** The first and the last of some neighbouring rows, or columns. */
export type Span = [first: number, last: number];

/** Why a span has no place in the result: all of it was removed, or it would lie apart, among others. */
export type Lost = 'gone' | 'scattered';

const REMOVED = -1;

/**
 * Where a sheet's rows go, or its columns. Think of it as Excel would do it: some are deleted and some inserted, which
 * leaves each that stays a *slot*, and then some of them trade slots.
 */
export class Axis {
  /** Whether anything is removed, inserted or moved. */
  readonly changes: boolean;
  /** From the first to the last that trades its slot. */
  readonly reordered: Span | undefined;
  readonly #places: Int32Array;
  /** For each, the slot of the first that stays from it on, and of the last up to it. */
  readonly #nextSlots: Int32Array;
  readonly #lastSlots: Int32Array;
  readonly #beyond: number;
  readonly #limit: number;
  readonly #spans = new Map<number, Span | Lost>();

  /** `places` has the new place of each, or -1. Those after them move by `beyond`, as far as `limit`. */
  constructor(places: Int32Array, beyond: number, limit: number) {
    this.#places = places;
    this.#beyond = beyond;
    this.#limit = limit;
    const slots = places.filter((place) => place !== REMOVED).sort();
    this.#nextSlots = new Int32Array(places.length);
    this.#lastSlots = new Int32Array(places.length);
    let changes = beyond !== 0;
    let passed = 0;
    for (let at = 0; at < places.length; at++) {
      this.#nextSlots[at] = slots[passed] ?? places.length + beyond;
      if (places[at] !== REMOVED && places[at] !== slots[passed++]) this.reordered = [this.reordered?.[0] ?? at, at];
      this.#lastSlots[at] = slots[passed - 1] ?? -1;
      changes ||= places[at] !== at;
    }
    this.changes = changes;
  }

  /** Undefined where it is removed. */
  place(at: number): number | undefined {
    const place = this.#places[at] ?? this.#past(at);
    return place === REMOVED ? undefined : place;
  }

  /** The place that it would have without any reordering. One that is removed gives way to the next. */
  slot(at: number): number {
    return this.#nextSlots[at] ?? this.#past(at);
  }

  /** For what marks a part of the sheet, whatever comes to lie there. */
  slots(first: number, last: number): Span | 'gone' {
    const span: Span = [this.slot(first), this.#lastSlots[last] ?? this.#past(last)];
    return span[0] > span[1] ? 'gone' : span;
  }

  /** For what means these very rows or columns. */
  span(first: number, last: number): Span | Lost {
    if (first === last) {
      const place = this.place(first);
      return place === undefined ? 'gone' : [place, place];
    }
    if (!this.#cutsThroughReordered(first, last)) return this.slots(first, last);
    const key = first * (this.#limit + 1) + last;
    if (!this.#spans.has(key)) this.#spans.set(key, this.#gather(first, last));
    return this.#spans.get(key) as Span | Lost;
  }

  /** Like `span`, for what may lie in several pieces. */
  pieces(first: number, last: number): Span[] {
    const span = this.span(first, last);
    if (span !== 'scattered') return span === 'gone' ? [] : [span];
    const pieces: Span[] = [];
    for (const place of this.#placesOf(first, last).sort()) {
      const piece = pieces.at(-1);
      if (piece && piece[1] >= place - 1) piece[1] = place;
      else pieces.push([place, place]);
    }
    return pieces;
  }

  /** All of them stay, side by side and in their order. */
  keepsTogether(first: number, last: number): boolean {
    const start = this.place(first) ?? Number.NaN;
    for (let at = first; at <= Math.min(last, this.#places.length); at++) {
      if (this.place(at) !== start + at - first) return false;
    }
    return true;
  }

  /** Whether any of them trades its slot. */
  reorders(first: number, last: number): boolean {
    const [from, to] = this.reordered ?? [0, -1];
    for (let at = Math.max(first, from); at <= Math.min(last, to); at++) {
      if (this.#places[at] !== REMOVED && this.#places[at] !== this.#nextSlots[at]) return true;
    }
    return false;
  }

  /** What reaches the sheet's edge goes on reaching it. */
  #past(at: number): number {
    return at === this.#limit ? at : Math.min(at + this.#beyond, this.#limit);
  }

  #cutsThroughReordered(first: number, last: number): boolean {
    if (!this.reordered) return false;
    const [from, to] = this.reordered;
    return first <= to && last >= from && (first > from || last < to);
  }

  #placesOf(first: number, last: number): Int32Array {
    return Int32Array.from({ length: last - first + 1 }, (_, at) => this.place(first + at) ?? REMOVED).filter(
      (place) => place !== REMOVED,
    );
  }

  #gather(first: number, last: number): Span | Lost {
    const places = this.#placesOf(first, Math.min(last, this.#places.length)).sort();
    if (places.length === 0) return 'gone';
    const span: Span = [places[0], last > this.#places.length ? this.#past(last) : places[places.length - 1]];
    const isAmongThem = (place: number): boolean => place >= span[0] && place <= span[1];
    const hasStranger = [this.#places.subarray(0, first), this.#places.subarray(last + 1)].some((others) =>
      others.some(isAmongThem),
    );
    return hasStranger ? 'scattered' : span;
  }
}
