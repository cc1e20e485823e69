import fs from 'node:fs';
import { LIMITS } from '../../../shared/limits.ts';
import { readFully, writeFully } from '../../work/file-io.ts';
import { tooLarge } from './refusals.ts';

const BLOCK_BYTES = 256 * 1024;

/** Text for each row of a sheet, parked in a temporary file and read back in any order. */
export class RowStore {
  size = 0;
  readonly #name: string;
  readonly #descriptor: number;
  readonly #starts = new Float64Array(LIMITS.excelRows + 1);
  readonly #lengths = new Uint32Array(LIMITS.excelRows + 1);
  #unwritten = '';
  #written = 0;
  #block = Buffer.alloc(0);
  #blockStart = 0;
  #lastEnd = 0;

  constructor(descriptor: number, name: string) {
    this.#descriptor = descriptor;
    this.#name = name;
  }

  add(sheetRow: number, text: string): void {
    this.#starts[sheetRow] = this.size;
    this.#lengths[sheetRow] = Buffer.byteLength(text);
    this.size += this.#lengths[sheetRow];
    // A small workbook can repeat one long shared string in millions of cells.
    if (this.size > LIMITS.workbookUnpackedBytes) throw tooLarge(this.#name, LIMITS.workbookUnpackedBytes, 'CSV');
    this.#unwritten += text;
    if (this.#unwritten.length >= BLOCK_BYTES) this.#flush();
  }

  /** Empty for a row that was never added. */
  get(sheetRow: number): string {
    const start = this.#starts[sheetRow];
    const length = this.#lengths[sheetRow];
    if (!length) return '';
    if (start < this.#blockStart || start + length > this.#blockStart + this.#block.length) {
      this.#flush();
      // Reading ahead pays only while rows are asked for in the order that they came.
      const block = Buffer.allocUnsafe(start === this.#lastEnd ? Math.max(length, BLOCK_BYTES) : length);
      this.#block = block.subarray(0, readFully(this.#descriptor, block, start));
      this.#blockStart = start;
    }
    this.#lastEnd = start + length;
    return this.#block.toString('utf8', start - this.#blockStart, this.#lastEnd - this.#blockStart);
  }

  #flush(): void {
    writeFully(this.#descriptor, Buffer.from(this.#unwritten), this.#written);
    this.#written = this.size;
    this.#unwritten = '';
  }
}

/** Lends a store that lies beside `target` until `use` ends. `name` is the workbook's, for messages. */
export async function withRowStore<Result>(
  target: string,
  name: string,
  use: (store: RowStore) => Promise<Result>,
): Promise<Result> {
  const location = `${target}.rows`;
  const descriptor = fs.openSync(location, 'w+', 0o600);
  try {
    return await use(new RowStore(descriptor, name));
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(location, { force: true });
  }
}
