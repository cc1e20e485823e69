import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { Job, JobEvent } from '../../shared/api/jobs.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { type AppProcess, whenServing } from './serving.ts';

const MAIN = new URL('../server/main.js', import.meta.url);
const REPORT_PEAK = new URL('report-peak.js', import.meta.url);

export interface Usage {
  peakMb: number;
  memoryMb: number;
  /** 0 on Windows, which does not list them. */
  openFiles: number;
}

/** The built app in a process of its own, driven over HTTP as the page drives it. */
export class BenchApp {
  readonly dataFolder: string;
  readonly memoryMb: number;
  readonly #child: ChildProcess;
  readonly #app: AppProcess;

  private constructor(child: ChildProcess, app: AppProcess, dataFolder: string, memoryMb: number) {
    this.memoryMb = memoryMb;
    this.dataFolder = dataFolder;
    this.#child = child;
    this.#app = app;
  }

  /** Does work with a fresh app whose root is `root`. It has run one tiny job, as one in use would have. */
  static async use<Result>(root: string, memoryMb: number, work: (app: BenchApp) => Promise<Result>): Promise<Result> {
    const home = fs.mkdtempSync(path.join(root, 'app-'));
    const dataFolder = path.join(home, 'data');
    const flags = ['--port', '0', '--no-open', '--root', root, '--data-dir', dataFolder, '--memory', `${memoryMb}`];
    const child = fork(MAIN, flags, {
      execArgv: ['--import', REPORT_PEAK.href],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    const app = new BenchApp(child, await whenServing(child), dataFolder, memoryMb);
    try {
      fs.writeFileSync(path.join(home, 'first.csv'), 'id\n1\n1\n');
      await app.apply(await app.preview(home, { version: 1, steps: [{ op: 'dedupe' }] }));
      return await work(app);
    } finally {
      await app.#app.stop();
      fs.rmSync(home, { recursive: true, force: true });
    }
  }

  /** With the token. */
  get url(): string {
    return this.#app.url;
  }

  async call<Answer>(method: string, route: string, body?: unknown): Promise<Answer> {
    const response = await this.#app.call(method, route, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route}: ${text}`);
    return text && JSON.parse(text);
  }

  async post(folder: string, recipe: RecipeInput): Promise<string> {
    return (await this.call<{ id: string }>('POST', '/jobs', { source: { folder }, recipe })).id;
  }

  /** A job's events until it rests. */
  async *events(id: string): AsyncGenerator<JobEvent> {
    const { body } = await this.#app.call('GET', `/jobs/${id}/events`);
    let unread = '';
    for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
      const lines = (unread + text).split('\n');
      unread = lines.pop() as string;
      for (const line of lines) if (line.startsWith('data:')) yield JSON.parse(line.slice('data:'.length));
    }
  }

  /** Waits for the job to rest, which it must do in this state. */
  async until(id: string, state: Job['state']): Promise<string> {
    let last: JobEvent | undefined;
    for await (const event of this.events(id)) last = event;
    if (last?.state !== state) throw new Error(`The job is not ${state}: ${JSON.stringify(await this.job(id))}`);
    return id;
  }

  job(id: string): Promise<Job> {
    return this.call('GET', `/jobs/${id}`);
  }

  async preview(folder: string, recipe: RecipeInput): Promise<string> {
    return this.until(await this.post(folder, recipe), 'ready');
  }

  async apply(id: string): Promise<string> {
    await this.call('POST', `/jobs/${id}/apply`, { mode: 'replace' });
    return this.until(id, 'applied');
  }

  async undo(id: string): Promise<string> {
    await this.call('POST', `/jobs/${id}/undo`);
    return this.until(id, 'undone');
  }

  async download(id: string): Promise<Buffer> {
    return Buffer.from(await (await this.#app.call('GET', `/jobs/${id}/download`)).arrayBuffer());
  }

  /** Reads an answer that may be too long to hold. */
  async drain(route: string): Promise<void> {
    const response = await this.#app.call('GET', route);
    if (!response.ok) throw new Error(`GET ${route}: ${await response.text()}`);
    await response.body?.pipeTo(new WritableStream());
  }

  /** Of the whole process, since it started. */
  async peakMb(): Promise<number> {
    return (await this.usage()).peakMb;
  }

  async usage(): Promise<Usage> {
    this.#child.send('usage');
    return (await once(this.#child, 'message'))[0];
  }
}
