import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { copyBytes } from './file-bytes.ts';

const MB = 2 ** 20;
const NUMBERED = Buffer.from(Uint32Array.from({ length: 9 * MB }, (_, at) => at).buffer);

afterEach(() => vi.restoreAllMocks());

async function expectCopied(size) {
  const bytes = NUMBERED.subarray(0, size);
  const folder = tempFolder({ from: bytes });
  let advanced = 0;
  await copyBytes(path.join(folder, 'from'), path.join(folder, 'to'), false, (more) => {
    advanced += more;
  });
  expect([fs.readFileSync(path.join(folder, 'to')).equals(bytes), advanced]).toEqual([true, size]);
}

test.each([0, MB + 1, 34 * MB, 35 * MB + 7])('copies %i bytes, and counts each once', expectCopied);

test.each([
  ['refuses a write', Object.assign(new Error('Invalid'), { code: 'EINVAL' }), 0],
  ['cuts a write short', null, 4096],
])('copies a big file whole when the drive %s past the cache', async (_, error, written) => {
  const { write } = fs;
  vi.spyOn(fs, 'write').mockImplementation((...given) =>
    given[4] < 6 * MB ? write(...given) : given[5](error, written),
  );
  await expectCopied(35 * MB);
});
