import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { ProblemError } from '../../shared/problems.ts';
import type { IncomingFile } from '../sources/uploads.ts';

const FILE_BUFFER_BYTES = 256 * 1024;
const FIELD_BYTES = 64;

const notMultipart = (): ProblemError =>
  new ProblemError('invalid-request', 'The upload broke off, or is not multipart/form-data. Send the files again.');

function parserFor(request: IncomingMessage): BusboyInstance {
  try {
    const headers = request.headers as BusboyHeaders;
    return Busboy({ headers, preservePath: true, fileHwm: FILE_BUFFER_BYTES, limits: { fieldSize: FIELD_BYTES } });
  } catch {
    throw notMultipart();
  }
}

/** Browsers escape these three. A name on Windows cannot hold them, so there `%22` is meant as it stands. */
const unescaped = (name: string): string =>
  process.platform === 'win32' ? name : name.replace(/%(22|0A|0D)/g, decodeURIComponent);

async function* bytesOf(part: Readable): AsyncGenerator<Buffer> {
  try {
    yield* part;
  } catch {
    throw notMultipart();
  }
}

/** The files of a multipart request, in bounded memory however large or many they are. Read each before the next. */
export async function* filesOf(request: IncomingMessage): AsyncGenerator<IncomingFile> {
  const parser = parserFor(request);
  const files = new PassThrough({ objectMode: true });
  let modified: Date | undefined;
  let latest: Readable | undefined;
  const fail = (): void => {
    latest?.destroy(notMultipart());
    files.destroy(notMultipart());
  };

  parser.on('field', (name, value) => {
    if (name === 'modified') modified = /^\d{1,15}$/.test(value) ? new Date(Number(value)) : undefined;
  });
  parser.on('file', (_, content, name = '') => {
    latest = content.on('error', fail);
    files.write({ path: unescaped(name), content: bytesOf(content), modified } satisfies IncomingFile);
    modified = undefined;
  });
  // The parser holds back only for a large file, so many small ones would pile up in memory.
  async function* paced(): AsyncGenerator<Buffer> {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      yield chunk;
      if (files.writableNeedDrain) await once(files, 'drain');
    }
  }
  files.on('error', () => {});
  const parsed = pipeline(paced, parser).then(() => void files.end(), fail);

  try {
    yield* files;
  } catch {
    throw notMultipart();
  } finally {
    parser.destroy();
    // A browser shows a refusal only once it has sent everything.
    void parsed.then(() => request.resume());
  }
}
