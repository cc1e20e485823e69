import type { Part } from '../../../shared/api/sources.ts';

export type { Part };

/** Where the parts of a file meet, in bytes. Without these, every row is data. */
export interface PartStarts {
  data?: number;
  footer?: number;
}

export const NOT_DATA: Part[] = ['header', 'footer'];

/** The part that an offset lies in, and where that ends. */
export function partAt({ data = 0, footer = Infinity }: PartStarts = {}, offset: number): { part: Part; end: number } {
  if (offset < data) return { part: 'header', end: data };
  return offset < footer ? { part: 'data', end: footer } : { part: 'footer', end: Infinity };
}

interface Placed {
  part: Part;
  position: number;
  count: number;
}

/** Shows a table's batches as if its hidden parts were not there. */
export class PartFilter {
  readonly #hidden: Part[];
  #rowsAbove = 0;

  constructor(hidden: Part[] = []) {
    this.#hidden = hidden;
  }

  /** Yields the batch, with its position among the rows that are shown, unless it is hidden. */
  *show<Batch extends Placed>(batch: Batch): Generator<Batch> {
    if (this.#hidden.includes(batch.part)) {
      if (batch.part === 'header') this.#rowsAbove = batch.position + batch.count;
      return;
    }
    batch.position -= this.#rowsAbove;
    try {
      yield batch;
    } finally {
      batch.position += this.#rowsAbove;
    }
  }
}

export function* withoutParts<Batch extends Placed>(batches: Iterable<Batch>, hidden?: Part[]): Generator<Batch> {
  const filter = new PartFilter(hidden);
  for (const batch of batches) yield* filter.show(batch);
}
