import fs from 'node:fs';
import { readFully, writeFully } from './file-io.ts';
import { removeOwnFile } from './patience.ts';

/** Where a piece lies in a spool. */
export interface Piece {
  position: number;
  bytes: number;
}

/** One temporary file for many interleaved streams, so that a thousand of them need one descriptor. */
export class Spool {
  readonly #newFile: () => string;
  #file: { location: string; descriptor: number } | undefined;
  #size = 0;

  /** The file is made at the first `append`. */
  constructor(newFile: () => string) {
    this.#newFile = newFile;
  }

  get size(): number {
    return this.#size;
  }

  append(content: ArrayBufferView): Piece {
    const piece = { position: this.#size, bytes: content.byteLength };
    writeFully(this.#descriptor(), content, piece.position);
    this.#size += piece.bytes;
    return piece;
  }

  /** Reads the piece to the start of `into`. */
  read(piece: Piece, into: ArrayBufferView): void {
    this.readAt(new Uint8Array(into.buffer, into.byteOffset, piece.bytes), piece.position);
  }

  /** Fills `into` unless the spool ends first, and returns how many bytes it read. */
  readAt(into: ArrayBufferView, position: number): number {
    return readFully(this.#descriptor(), into, position);
  }

  remove(): void {
    if (!this.#file) return;
    fs.closeSync(this.#file.descriptor);
    removeOwnFile(this.#file.location);
    this.#file = undefined;
  }

  #descriptor(): number {
    if (!this.#file) {
      const location = this.#newFile();
      this.#file = { location, descriptor: fs.openSync(location, 'w+', 0o600) };
    }
    return this.#file.descriptor;
  }
}
