import fs from 'node:fs';
import { writeFully } from '../work/file-io.ts';
import type { Advance } from './disk.ts';
import { copyUncached } from './uncached-copy.ts';

const PIECE_BYTES = 1024 * 1024;
const FLUSH_BYTES = 32 * PIECE_BYTES;
const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
const otherPiece = Buffer.allocUnsafeSlow(PIECE_BYTES);

/** A copy that shares its blocks until either file is edited. Few file systems can make one. */
function clone(from: string, to: string): boolean {
  try {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE_FORCE);
  } catch {
    return false;
  }
  fs.chmodSync(to, 0o600);
  return true;
}

const flush = (file: number): Promise<Error | null> => new Promise((resolve) => fs.fdatasync(file, resolve));

async function pour(source: number, target: number, start: number, advance: Advance): Promise<void> {
  // The drive writes one stretch while the next is copied, so the last sync is short and progress is honest.
  let flushing: Promise<Error | null> | undefined;
  const flushed = async (): Promise<void> => {
    const error = await flushing;
    if (error) throw error;
  };
  try {
    let unflushed = 0;
    for (let position = start; ; ) {
      const length = fs.readSync(source, piece, 0, PIECE_BYTES, position);
      if (length === 0) break;
      writeFully(target, piece.subarray(0, length), position);
      position += length;
      advance(length);
      unflushed += length;
      if (unflushed < FLUSH_BYTES) continue;
      await flushed();
      flushing = flush(target);
      unflushed = 0;
    }
  } finally {
    await flushed();
  }
}

export async function copyBytes(from: string, to: string, isPrivate: boolean, advance: Advance): Promise<void> {
  const source = fs.openSync(from, 'r');
  try {
    const { size } = fs.fstatSync(source);
    // A clone takes its source's permissions, so it cannot stand for a file with the usual ones.
    if (isPrivate && size > PIECE_BYTES && clone(from, to)) return advance(size);
    const target = fs.openSync(to, 'wx', isPrivate ? 0o600 : 0o666);
    await copyUncached(source, size, to, advance)
      .then((done) => pour(source, target, done, advance))
      .finally(() => fs.closeSync(target));
  } finally {
    fs.closeSync(source);
  }
}

function withFile<T>(location: string, use: (file: number) => T): T {
  const file = fs.openSync(location, 'r');
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

function sameToTheEnd(one: number, other: number, advance: Advance): boolean {
  for (let position = 0; ; ) {
    const length = fs.readSync(one, piece, 0, PIECE_BYTES, position);
    const otherLength = fs.readSync(other, otherPiece, 0, length || 1, position);
    if (length === 0 || otherLength === 0) return length === otherLength;
    if (piece.compare(otherPiece, 0, otherLength, 0, otherLength) !== 0) return false;
    position += otherLength;
    advance(otherLength);
  }
}

export const sameBytes = (one: string, other: string, advance: Advance): boolean =>
  withFile(one, (first) => withFile(other, (second) => sameToTheEnd(first, second, advance)));
