import fs from 'node:fs';
import { LIMITS } from '../../../shared/limits.ts';
import { readFully, writeFully } from '../../work/file-io.ts';
import { removeOwnFile } from '../../work/patience.ts';
import { tooLarge } from './refusals.ts';

const BLOCK_BYTES = 256 * 1024;

/** Text for each row of a sheet, kept in a temporary file and read back in any order. */
export class RowStore {
  size = 0;
  readonly #name: string;
  readonly #descriptor: number;
  readonly #starts = new Float64Array(LIMITS.excelRows + 1);
  readonly #lengths = new Uint32Array(LIMITS.excelRows + 1);
  #unwritten = '';
  #written = 0;
  #block = Buffer.allocUnsafe(BLOCK_BYTES);
  #blockLength = 0;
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
    const [start, length] = [this.#starts[sheetRow], this.#lengths[sheetRow]];
    if (length === 0) return '';
    if (start < this.#blockStart || start + length > this.#blockStart + this.#blockLength) {
      this.#flush();
      if (length > this.#block.length) this.#block = Buffer.allocUnsafe(length);
      // Reading ahead pays only while rows are asked for in the order that they came.
      const block = start === this.#lastEnd ? this.#block : this.#block.subarray(0, length);
      this.#blockLength = readFully(this.#descriptor, block, start);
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
    removeOwnFile(location);
  }
}
