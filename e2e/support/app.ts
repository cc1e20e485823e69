import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type AppProcess, startBuiltApp } from '../../server/testing/app-process.ts';
import { type Files, writeFiles } from '../../server/testing/files.ts';

/** The built app in a process of its own, with a temporary root and data folder. */
export class App {
  readonly #home = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'tidybatch-e2e-')));
  /** The only folder that the app can reach. */
  readonly root = path.join(this.#home, 'Documents');
  readonly dataFolder = path.join(this.#home, 'data');
  #process?: AppProcess;

  get #running(): AppProcess {
    if (!this.#process) throw new Error('The app has not been started.');
    return this.#process;
  }

  /** With the token, which is new after each start. */
  get url(): string {
    return this.#running.url;
  }

  /** A later start takes the same port, as it does for a user. */
  async start(): Promise<void> {
    fs.mkdirSync(this.root, { recursive: true });
    const port = this.#process ? new URL(this.url).port : '0';
    this.#process = await startBuiltApp(['--port', port, '--root', this.root, '--data-dir', this.dataFolder]);
  }

  async stop(signal?: NodeJS.Signals): Promise<void> {
    await this.#process?.stop(signal);
  }

  async restart(signal?: NodeJS.Signals): Promise<void> {
    await this.stop(signal);
    await this.start();
  }

  call(method: string, route: string, body?: unknown): Promise<Response> {
    return this.#running.call(method, route, body);
  }

  /** Writes files into a folder below the root, and gives its path. */
  folder(name: string, files: Files = {}): string {
    const folder = path.join(this.root, name);
    fs.mkdirSync(folder, { recursive: true });
    writeFiles(folder, files);
    return folder;
  }

  /** Writes files below the root, and gives their paths, for dropping. */
  files(files: Files): string[] {
    writeFiles(this.root, files);
    return Object.keys(files).map((name) => path.join(this.root, name));
  }

  /** Leaves it as new for another test. Returns false where it cannot, as after Quit. */
  async clear(): Promise<boolean> {
    try {
      for (const route of ['/jobs', '/recipes']) {
        const { items } = await (await this.call('GET', route === '/jobs' ? '/jobs?limit=1000' : route)).json();
        for (const { id, builtIn } of items)
          if (!builtIn && !(await this.call('DELETE', `${route}/${id}`)).ok) return false;
      }
    } catch {
      return false;
    }
    fs.rmSync(path.join(this.dataFolder, 'programs.json'), { force: true });
    for (const name of fs.readdirSync(this.root))
      fs.rmSync(path.join(this.root, name), { recursive: true, maxRetries: 5 });
    return true;
  }

  async remove(): Promise<void> {
    await this.stop('SIGKILL');
    fs.rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }
}
