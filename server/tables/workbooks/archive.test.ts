import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import yazl from 'yazl';
import { savedWorkbook } from '../../testing/workbooks.ts';
import { Archive } from './archive.ts';

test('goes on reading after parts that were read side by side have been left half read', {
  timeout: 20_000,
}, async () => {
  const content = randomBytes(1 << 20);
  const zip = new yazl.ZipFile();
  zip.addBuffer(content, 'part', { compress: false });
  zip.end();
  const archive = await Archive.open(savedWorkbook(await buffer(zip.outputStream)));
  async function peek(): Promise<void> {
    for await (const _chunk of archive.read('part')) break;
  }
  await Promise.all([peek(), peek(), peek()]);
  expect((await buffer(archive.read('part'))).equals(content)).toBe(true);
  archive.close();
});
