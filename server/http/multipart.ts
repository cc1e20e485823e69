import type { Readable } from 'node:stream';
import type { MultipartFields } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { ProblemError } from '../../shared/problems.ts';
import type { IncomingFile } from '../sources/uploads.ts';

/** The plugin's own limits are 1 MB a file and 1,000 parts, and it drops folder paths. */
export const MULTIPART_OPTIONS = {
  preservePath: true,
  fileHwm: 256 * 1024,
  limits: { fileSize: Infinity, parts: Infinity, fieldSize: 64 },
};

const notMultipart = (): ProblemError =>
  new ProblemError('invalid-request', 'The upload broke off, or is not multipart/form-data. Send the files again.');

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

/** Empties the record that the plugin keeps of every part, and returns how many it held. */
function forgetParts(fields: MultipartFields): number {
  const count = Object.values(fields).flat().length;
  for (const name of Object.keys(fields)) delete fields[name];
  return count;
}

/** The parser holds back only for a large file, so many small ones would pile up in memory while one is written. */
class Brake {
  readonly #body: Readable;
  #fields: MultipartFields | undefined;
  #waitingParts = 0;

  constructor(body: Readable) {
    this.#body = body;
  }

  /** Call as each part is taken. */
  took(fields: MultipartFields): void {
    // The parser resumes the body by itself whenever it has caught up.
    if (!this.#fields) this.#body.on('data', this.#hold).on('resume', this.#hold);
    this.#fields = fields;
    this.#waitingParts--;
    if (!this.#hold()) this.#body.resume();
  }

  release(): void {
    this.#body.off('data', this.#hold).off('resume', this.#hold).unpipe().resume();
  }

  readonly #hold = (): boolean => {
    this.#waitingParts += forgetParts(this.#fields ?? {});
    if (this.#waitingParts > 0) this.#body.pause();
    return this.#waitingParts > 0;
  };
}

/** The files of a multipart request, in bounded memory however large or many they are. Read each before the next. */
export async function* filesOf(request: FastifyRequest): AsyncGenerator<IncomingFile> {
  let modified: Date | undefined;
  const brake = new Brake(request.raw);
  try {
    for await (const part of request.parts()) {
      brake.took(part.fields);
      if (part.type === 'file') {
        yield { path: unescaped(part.filename ?? ''), content: bytesOf(part.file), modified };
        modified = undefined;
      } else if (part.fieldname === 'modified') {
        modified = /^\d{1,15}$/.test(String(part.value)) ? new Date(Number(part.value)) : undefined;
      }
    }
  } catch {
    throw notMultipart();
  } finally {
    // A browser shows a refusal only once it has sent everything.
    brake.release();
  }
}
