import { readFully } from '../work/file-io.ts';
import type { FileWriter } from '../work/file-writer.ts';
import type { Piece } from '../work/spool.ts';

const PAGE_PIECES = 64;
/** Where the part's page before lies, and then the position and size of each piece. */
const PAGE_NUMBERS = 1 + PAGE_PIECES * 2;
const NO_PAGE = -1;

/** Where each part's pieces lie in a file. A big file has millions, so all but the latest are noted in that file. */
export class PieceLists {
  readonly #writer: FileWriter;
  readonly #latest: number[][];

  constructor(parts: number, writer: FileWriter) {
    this.#writer = writer;
    this.#latest = Array.from({ length: parts }, () => [NO_PAGE]);
  }

  append(part: number, content: ArrayBufferView): void {
    const page = this.#latest[part];
    page.push(this.#writer.size, content.byteLength);
    this.#writer.write(content);
    if (page.length < PAGE_NUMBERS) return;
    this.#latest[part] = [this.#writer.size];
    this.#writer.write(Float64Array.from(page));
  }

  /** In the order that they came. `descriptor` is of the finished file. */
  *piecesOf(part: number, descriptor: number): Generator<Piece> {
    const stored = new Float64Array(PAGE_NUMBERS);
    const pageAt = (position: number): Float64Array => {
      readFully(descriptor, stored, position);
      return stored;
    };
    const latest = this.#latest[part];
    const positions: number[] = [];
    for (let position = latest[0]; position !== NO_PAGE; position = pageAt(position)[0]) positions.push(position);
    for (const position of positions.reverse()) yield* piecesIn(pageAt(position));
    yield* piecesIn(latest);
  }
}

function* piecesIn(page: ArrayLike<number>): Generator<Piece> {
  for (let at = 1; at < page.length; at += 2) yield { position: page[at], bytes: page[at + 1] };
}
