import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import multipart from '@fastify/multipart';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { filesOf, MULTIPART_OPTIONS } from './multipart.ts';

const FILES = 4000;
const CONTENT = 'a'.repeat(500);
const START = '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n';

test('reads no further while the disk stalls, and then gives every file', async () => {
  const app = Fastify({ forceCloseConnections: true }).register(multipart, MULTIPART_OPTIONS);
  onTestFinished(() => app.close());
  const bytesRead = [];
  app.post('/', async (request) => {
    let whole = 0;
    for await (const file of filesOf(request)) {
      // The first stall begins before any other file has come, and the second with some waiting.
      if (whole === 0) sending.end(`${`${CONTENT}\r\n${START}`.repeat(FILES - 1)}${CONTENT}\r\n--edge--\r\n`);
      if (whole < 2) bytesRead.push(await sleep(400).then(() => request.raw.socket.bytesRead));
      if ((await text(file.content)).endsWith(CONTENT)) whole++;
    }
    return whole;
  });
  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  const sending = http.request(address, {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=edge' },
  });
  sending.write(`${START}first`);
  const [answer] = await once(sending, 'response');
  expect(await text(answer)).toBe(`${FILES}`);
  expect(Math.max(...bytesRead)).toBeLessThan((FILES * CONTENT.length) / 4);
});
