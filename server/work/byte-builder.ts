/** Up to here, a loop is quicker than a call into Node. */
const SHORT_BYTES = 256;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Copies `from[start, end)` to `at`, and returns where it ends there. */
export function copyBytes(from: DataView, start: number, end: number, to: DataView, at: number): number {
  if (end - start > SHORT_BYTES) {
    const bytes = new Uint8Array(from.buffer, from.byteOffset + start, end - start);
    new Uint8Array(to.buffer, to.byteOffset + at, bytes.length).set(bytes);
    return at + bytes.length;
  }
  let read = start;
  let written = at;
  for (; read + 4 <= end; read += 4, written += 4) to.setInt32(written, from.getInt32(read, true), true);
  for (; read < end; read++, written++) to.setUint8(written, from.getUint8(read));
  return written;
}

/** Bytes gathered from many small pieces. Set `length` to 0 to use it again. */
export class ByteBuilder {
  length = 0;
  bytes = Buffer.allocUnsafeSlow(256);
  view = viewOf(this.bytes);

  /** Makes room for so many more, which may replace `bytes` and `view`. */
  reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow((this.length + more) * 2);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.view = viewOf(larger);
  }

  copy(from: DataView, start: number, end: number): void {
    this.reserve(end - start);
    this.length = copyBytes(from, start, end, this.view, this.length);
  }

  add(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    if (bytes.length === 1) this.bytes[this.length] = bytes[0];
    else if (bytes.length > 1) this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addWord(word: number): void {
    this.reserve(4);
    this.view.setInt32(this.length, word);
    this.length += 4;
  }

  /** The text holds a byte in each character. */
  addLatin1(text: string): void {
    this.reserve(text.length);
    for (let at = 0; at < text.length; at++) this.bytes[this.length++] = text.charCodeAt(at);
  }

  written(): Buffer {
    return this.bytes.subarray(0, this.length);
  }
}
