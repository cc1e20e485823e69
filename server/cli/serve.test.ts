import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startBuiltApp, whenServing } from '../testing/app-process.ts';
import { tidybatch } from '../testing/command-line.ts';
import { tempFolder } from '../testing/folders.ts';
import { findRunningApp, quitRunningApp } from './running-app.ts';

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

test('with --quit-after it stays while a page is open, and then ends by itself', async () => {
  const dataFolder = tempFolder();
  const { child } = tidybatch(['--no-open', '--port', '0', '--quit-after', '0.02', '--data-dir', dataFolder]);
  const { url } = await whenServing(child);
  const [origin, token] = url.split('/#token=');
  const page = http
    .get(`${origin}/api/keep-awake`, { headers: { authorization: `Bearer ${token}` } })
    .on('error', () => {});
  await sleep(1600);
  expect(await findRunningApp(dataFolder)).toBe(url);
  page.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('`quit` returns once the app has stopped, which prints no stack trace while its threads still load', async () => {
  const dataFolder = tempFolder();
  const running = tidybatch(['--no-open', '--port', '0', '--data-dir', dataFolder]);
  await whenServing(running.child);
  await quitRunningApp(dataFolder);
  expect(fs.readdirSync(path.join(dataFolder, 'temporary'))).toEqual([]);
  expect(await running).toMatchObject({ code: 0, stderr: '' });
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
