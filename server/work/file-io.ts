import fs from 'node:fs';
import { diskProblem } from './disk-problems.ts';

export const bytesOf = (view: ArrayBufferView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** Fills `into` unless the file ends first, and returns how many bytes it read. */
export function readFully(descriptor: number, into: ArrayBufferView, position: number): number {
  const bytes = bytesOf(into);
  let done = 0;
  while (done < bytes.length) {
    const read = fs.readSync(descriptor, bytes, done, bytes.length - done, position + done);
    if (read === 0) break;
    done += read;
  }
  return done;
}

export function writeFully(descriptor: number, from: ArrayBufferView, position: number): void {
  const bytes = bytesOf(from);
  for (let done = 0; done < bytes.length; ) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

export function withOpenFile<Result>(location: string, flags: string, use: (descriptor: number) => Result): Result {
  const descriptor = fs.openSync(location, flags);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Up to `length` bytes from `position`. */
export function readRange(location: string, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  const read = withOpenFile(location, 'r', (descriptor) => readFully(descriptor, bytes, position));
  return bytes.subarray(0, read);
}

export function statFile(location: string, name: string): fs.Stats {
  try {
    return fs.statSync(location);
  } catch (error) {
    throw diskProblem(error, name, 'read');
  }
}

export const fileSize = (location: string, name: string): number => statFile(location, name).size;
