import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startBuiltApp } from '../testing/app-process.ts';
import { tidybatch } from '../testing/command-line.ts';
import { tempFolder } from '../testing/folders.ts';
import { findRunningApp } from './running-app.ts';

async function start(dataFolder, port = 0) {
  const app = await startBuiltApp(['--port', String(port), '--root', tempFolder(), '--data-dir', dataFolder]);
  onTestFinished(() => app.stop('SIGKILL'));
  return app;
}

test('a second start finds the running app, but not one that has crashed', async () => {
  const dataFolder = tempFolder();
  const app = await start(dataFolder);
  const second = await tidybatch(['--no-open', '--data-dir', dataFolder]);
  expect(second).toEqual({ code: 0, stdout: `Tidybatch is already running at ${app.url}\n`, stderr: '' });

  await app.stop('SIGKILL');
  expect(await findRunningApp(dataFolder)).toBeUndefined();
});

test('a taken port is no failure', async () => {
  const other = net.createServer().listen(0, '127.0.0.1');
  onTestFinished(() => other.close());
  await once(other, 'listening');
  const app = await start(tempFolder(), other.address().port);
  expect((await app.call('GET', '/about')).status).toBe(200);
});

test.skipIf(process.platform === 'win32')(
  'the token is on disk only for its owner, and only until Ctrl+C',
  async () => {
    const dataFolder = tempFolder();
    const app = await start(dataFolder);
    const note = path.join(dataFolder, 'running.json');
    expect(fs.statSync(note).mode & 0o777).toBe(0o600);
    expect([await app.stop('SIGINT'), fs.existsSync(note)]).toEqual([0, false]);
  },
);
