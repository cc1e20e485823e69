/** Below this, a loop is quicker than a call into Node. */
const SHORT_BYTES = 48;

/** Bytes gathered from many small pieces. Set `length` to 0 to use it again. */
export class ByteBuilder {
  length = 0;
  #bytes = Buffer.alloc(0);

  copy(from: Buffer, start: number, end: number): void {
    if (this.length + end - start > this.#bytes.length) this.#grow(this.length + end - start);
    const bytes = this.#bytes;
    let { length } = this;
    if (end - start > SHORT_BYTES) length += from.copy(bytes, length, start, end);
    else for (let at = start; at < end; at++) bytes[length++] = from[at];
    this.length = length;
  }

  add(bytes: Buffer): void {
    this.copy(bytes, 0, bytes.length);
  }

  written(): Buffer {
    return this.#bytes.subarray(0, this.length);
  }

  #grow(least: number): void {
    const larger = Buffer.allocUnsafe(Math.max(least * 2, 4096));
    this.#bytes.copy(larger, 0, 0, this.length);
    this.#bytes = larger;
  }
}
