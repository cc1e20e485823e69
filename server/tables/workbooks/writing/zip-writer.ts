import { once } from 'node:events';
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';

/** A fixed time makes the same rows give the same bytes. */
const ENTRY = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, compressionLevel: 4 };
/** Packing goes on in another thread while this much more is made. */
const WAITING_BYTES = 1024 * 1024;

export type Write = (piece: string | Buffer) => Promise<void>;
export type AddPart = (name: string, fill: (write: Write) => Promise<unknown>) => Promise<void>;

/** Writes a ZIP a part at a time, or leaves no file. */
export async function writeZip(target: string, fill: (add: AddPart) => Promise<void>): Promise<void> {
  const file = fs.createWriteStream(target, { fd: fs.openSync(target, 'w', 0o600) });
  const zip = new yazl.ZipFile();
  zip.on('error', (error: Error) => file.destroy(error));
  const stop = new AbortController();
  const written = pipeline(zip.outputStream, file);
  const ended = written.catch((error: unknown) => stop.abort(error));
  try {
    await fill(async (name, fillPart) => {
      const part = new PassThrough({ highWaterMark: WAITING_BYTES });
      zip.addReadStream(part, name, ENTRY);
      await fillPart(async (piece) => {
        if (!part.write(piece)) await once(part, 'drain', stop);
      });
      part.end();
      await once(part, 'end', stop);
    });
    zip.end();
    await written;
  } catch (error) {
    const cause = stop.signal.aborted ? stop.signal.reason : error;
    file.destroy();
    await ended;
    await fs.promises.rm(target, { force: true, maxRetries: 3 });
    throw cause;
  }
}
