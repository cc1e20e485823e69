import { once } from 'node:events';
import os from 'node:os';
import { openBrowser } from './browser.ts';
import { EXIT } from './exit-codes.ts';
import { sayWhyEnding } from './log.ts';
import { DEFAULT_MEMORY_MB } from './options.ts';
import { callApp, findRunningApp, noteRunningApp } from './running-app.ts';
import { listenForStop } from './stop-signals.ts';

export interface ServeOptions {
  port?: number;
  open: boolean;
  dataDir: string;
  root?: string[];
  memory?: number;
  quitAfter?: number;
  log?: string;
}

/** The address of the page, on these files and folders if there are any. */
async function addressFor(url: string, paths: string[]): Promise<string> {
  if (paths.length === 0) return url;
  return `${url}/open/${(await callApp<{ id: string }>(url, 'openings', { paths })).id}`;
}

/** With a log there is no window to copy the address from, so without a browser the app is of no use. */
async function show(address: string, { open, log }: ServeOptions, end: () => void): Promise<void> {
  if (!open) return;
  await openBrowser(address, () => {
    if (log === undefined) return console.log('No browser could be opened. Copy the address above into one.');
    sayWhyEnding(
      'No browser could be opened. Choose a web browser under Settings, Default apps, then start Tidybatch again.',
    );
    process.exitCode = EXIT.failed;
    end();
  });
}

export async function serve(paths: string[], options: ServeOptions): Promise<void> {
  const { port, dataDir, root, memory, quitAfter } = options;
  // On Windows, the folder that we and the browser start in could not be renamed or removed.
  if (process.platform === 'win32') process.chdir(os.homedir());
  const quit = new AbortController();
  const onQuit = (): void => quit.abort();

  // An app that is already running would not obey these flags.
  const wantsItsOwn = [port, root, memory].some((flag) => flag !== undefined);
  const running = wantsItsOwn ? undefined : await findRunningApp(dataDir);
  if (running) {
    const address = await addressFor(running, paths);
    console.log(`Tidybatch is already running at ${address}`);
    return show(address, options, onQuit);
  }

  const { startServer } = await import('../http/start.ts');
  const memoryMb = memory ?? DEFAULT_MEMORY_MB;
  const server = await startServer({ port, dataFolder: dataDir, roots: root, memoryMb, quitAfter, onQuit });
  const stopped = Promise.race([once(listenForStop(), 'abort'), once(quit.signal, 'abort')]);
  const removeNote = noteRunningApp(dataDir, server.url);
  try {
    const address = await addressFor(server.url, paths);
    console.log(`Tidybatch is running at ${address}`);
    console.log('Keep this window open while you work. To stop, choose Quit on the page or press Ctrl+C.');
    await show(address, options, onQuit);
    await stopped;
  } finally {
    await server.close();
    removeNote();
  }
}
