import fs from 'node:fs';
import { bytesOf, readFully, withOpenFile, writeFully } from './file-io.ts';

const FIRST_BUFFER_BYTES = 32 * 1024;
const BUFFER_BYTES = 2 * 1024 * 1024;
const MOST_WRITES_UNDER_WAY = 3;

/**
 * Writes a new file through a buffer. Full buffers are written by another core while the caller works on, as long as
 * the caller lets the event loop turn; otherwise they are written in place, so memory is bounded either way.
 */
export class FileWriter {
  readonly location: string;
  readonly #descriptor: number;
  readonly #spare: Buffer[] = [];
  readonly #underWay = new Set<Promise<void>>();
  #buffer: Buffer = Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES);
  #used = 0;
  #flushed = 0;
  #failure: unknown;
  #closed = false;

  constructor(location: string) {
    this.location = location;
    this.#descriptor = fs.openSync(location, 'w', 0o600);
  }

  get size(): number {
    return this.#flushed + this.#used;
  }

  write(view: ArrayBufferView): void {
    const bytes = Buffer.isBuffer(view) ? view : bytesOf(view);
    for (let done = 0; done < bytes.length; ) {
      const copied = bytes.copy(this.#buffer, this.#used, done);
      done += copied;
      this.#took(copied);
    }
  }

  /** Appends the first bytes of another file. */
  copyFrom(location: string, length: number, onCopied: () => void = () => {}): void {
    withOpenFile(location, 'r', (source) => {
      for (let done = 0; done < length; ) {
        const read = readFully(source, this.#buffer.subarray(this.#used, this.#used + length - done), done);
        if (read === 0) break;
        done += read;
        this.#took(read);
        onCopied();
      }
    });
  }

  async close(): Promise<void> {
    try {
      writeFully(this.#descriptor, this.#buffer.subarray(0, this.#used), this.#flushed);
    } finally {
      await this.abandon();
    }
    if (this.#failure) throw this.#failure;
  }

  /** Lets go of the file without finishing it. Harmless after `close`. */
  async abandon(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await Promise.all(this.#underWay);
    fs.closeSync(this.#descriptor);
  }

  #took(bytes: number): void {
    this.#used += bytes;
    if (this.#used < this.#buffer.length) return;
    if (this.#failure) throw this.#failure;
    if (this.#underWay.size < MOST_WRITES_UNDER_WAY) {
      this.#writeBehind(this.#buffer, this.#flushed);
      this.#buffer = this.#spare.pop() ?? Buffer.allocUnsafeSlow(Math.min(this.#used * 4, BUFFER_BYTES));
    } else {
      writeFully(this.#descriptor, this.#buffer, this.#flushed);
    }
    this.#flushed += this.#used;
    this.#used = 0;
  }

  #writeBehind(buffer: Buffer, position: number): void {
    const writing = new Promise<void>((resolve) => {
      fs.write(this.#descriptor, buffer, 0, buffer.length, position, (error, written) => {
        try {
          if (error) throw error;
          writeFully(this.#descriptor, buffer.subarray(written), position + written);
        } catch (failure) {
          this.#failure ??= failure;
        }
        if (buffer.length === BUFFER_BYTES) this.#spare.push(buffer);
        this.#underWay.delete(writing);
        resolve();
      });
    });
    this.#underWay.add(writing);
  }
}

/** Writes a file with `fill`, and lets go of it whatever happens. */
export async function writeFile(location: string, fill: (writer: FileWriter) => void | Promise<void>): Promise<void> {
  const writer = new FileWriter(location);
  try {
    await fill(writer);
    await writer.close();
  } finally {
    await writer.abandon();
  }
}
