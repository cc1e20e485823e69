import { once } from 'node:events';
import { DEFAULT_MEMORY_MB } from './options.ts';
import { findRunningApp, noteRunningApp } from './running-app.ts';
import { listenForStop } from './stop-signals.ts';

export interface ServeOptions {
  port?: number;
  open: boolean;
  dataDir: string;
  root?: string[];
  memory?: number;
}

async function openBrowser(url: string): Promise<void> {
  const apologise = (): void => console.log('No browser could be opened. Copy the address above into one.');
  const { default: open } = await import('open');
  try {
    (await open(url)).on('error', apologise).on('exit', (code) => code && apologise());
  } catch {
    apologise();
  }
}

export async function serve({ port, open, dataDir, root, memory }: ServeOptions): Promise<void> {
  // An app that is already running would not obey these flags.
  const wantsItsOwn = [port, root, memory].some((flag) => flag !== undefined);
  const running = wantsItsOwn ? undefined : await findRunningApp(dataDir);
  if (running) {
    console.log(`Tidybatch is already running at ${running}`);
    if (open) await openBrowser(running);
    return;
  }

  const { startServer } = await import('../http/start.ts');
  const server = await startServer({ port, dataFolder: dataDir, roots: root, memoryMb: memory ?? DEFAULT_MEMORY_MB });
  const stopped = once(listenForStop(), 'abort');
  const removeNote = noteRunningApp(dataDir, server.url);
  console.log(`Tidybatch is running at ${server.url}`);
  console.log('Keep this window open while you work. To stop, close it or press Ctrl+C.');
  if (open) await openBrowser(server.url);

  await stopped;
  removeNote();
  await server.close();
}
