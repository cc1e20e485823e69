import { bytesOf, readFully, withOpenFile } from './file-io.ts';

const LF = 0x0a;
const RUN_BYTES = 64 * 1024;
const LOOK_BYTES = 2048;
/** UTF-8 takes at most this much for a UTF-16 unit. */
const MOST_UNIT_BYTES = 3;

/** Fills `into` unless the file ends first, and returns how many bytes it read. */
export type ReadAt = (into: Buffer, position: number) => number;

/** Keeps nothing open between reads, since Windows would not let the file be removed. */
export const readingFile =
  (location: string): ReadAt =>
  (into, position) =>
    withOpenFile(location, 'r', (descriptor) => readFully(descriptor, into, position));

export const readingBytes =
  (bytes: ArrayBufferView): ReadAt =>
  (into, position) =>
    bytesOf(bytes).subarray(position).copy(into);

/** Reads lines of UTF-8 at any place of a file, in large pieces while they are asked for in order. */
export class LineReader {
  /** Where the line after the last one read begins. */
  next = 0;
  readonly #read: ReadAt;
  #buffer = Buffer.alloc(0);
  #window = this.#buffer;
  #start = 0;

  constructor(read: ReadAt) {
    this.#read = read;
  }

  /** Without its line end. Undefined at the end of the file. */
  lineAt(position: number): string | undefined {
    const from = position - this.#start;
    const end = from >= 0 ? this.#window.indexOf(LF, from) : -1;
    if (end < 0) return this.#load(position);
    this.next = this.#start + end + 1;
    return this.#window.toString('utf8', from, end);
  }

  *linesFrom(start: number): Generator<string> {
    for (let line = this.lineAt(start); line !== undefined; ) {
      const { next } = this;
      yield line;
      line = this.lineAt(next);
    }
  }

  #load(position: number): string | undefined {
    const isInOrder = position >= this.#start && position <= this.#start + this.#window.length + LOOK_BYTES;
    for (let size = isInOrder ? RUN_BYTES : LOOK_BYTES; ; size *= 4) {
      if (this.#buffer.length < size) this.#buffer = Buffer.allocUnsafeSlow(size);
      // A read that fails may have filled some of the buffer.
      this.#window = this.#buffer.subarray(0, 0);
      this.#window = this.#buffer.subarray(0, this.#read(this.#buffer.subarray(0, size), position));
      this.#start = position;
      if (this.#window.includes(LF)) return this.lineAt(position);
      if (this.#window.length === size) continue;
      this.next = position + this.#window.length;
      return this.#window.length === 0 ? undefined : this.#window.toString();
    }
  }
}

/** Gathers lines, and hands them on in large pieces of whole lines. */
export class LineWriter {
  readonly #append: (bytes: Buffer) => void;
  readonly #buffer = Buffer.allocUnsafeSlow(RUN_BYTES);
  #handedOn = 0;
  #used = 0;

  /** The bytes given to `append` are good only until it returns. */
  constructor(append: (bytes: Buffer) => void) {
    this.#append = append;
  }

  get size(): number {
    return this.#handedOn + this.#used;
  }

  /** Returns where the line begins. */
  add(line: string): number {
    const position = this.size;
    const mostBytes = line.length * MOST_UNIT_BYTES + 1;
    if (this.#used + mostBytes > RUN_BYTES) this.flush();
    if (mostBytes > RUN_BYTES) this.#handOn(Buffer.from(`${line}\n`));
    else {
      this.#used += this.#buffer.write(line, this.#used);
      this.#buffer[this.#used++] = LF;
    }
    return position;
  }

  flush(): void {
    if (this.#used > 0) this.#handOn(this.#buffer.subarray(0, this.#used));
    this.#used = 0;
  }

  #handOn(bytes: Buffer): void {
    this.#append(bytes);
    this.#handedOn += bytes.length;
  }
}
