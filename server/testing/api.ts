import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { Source } from '../../shared/api/common.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import type { Api } from '../http/api.ts';
import { startServer } from '../http/start.ts';
import { type Files, writeFiles } from './files.ts';
import { tempFolder } from './folders.ts';

export interface Answer {
  status: number;
  headers: Headers;
  bytes: Buffer;
  // biome-ignore lint/suspicious/noExplicitAny: each test says what it expects of an answer.
  body: any;
}

export interface TestApi {
  origin: string;
  token: string;
  /** The only root. The data folder lies inside it, as it does in a home folder. */
  root: string;
  dataFolder: string;
  /** `route` is what follows `/api`. */
  call(method: string, route: string, body?: unknown): Promise<Answer>;
  folder(files?: Files): string;
  upload(files: Files): Promise<string>;
  settled(id: string): Promise<Job>;
  preview(source: Source, steps: StepInput[], rest?: Partial<RecipeInput>): Promise<Job>;
  close(): Promise<void>;
}

export async function answerOf(response: Response): Promise<Answer> {
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = response.headers.get('content-type')?.includes('json');
  return {
    status: response.status,
    headers: response.headers,
    bytes,
    body: isJson ? JSON.parse(String(bytes)) : undefined,
  };
}

export function formOf(files: Files): FormData {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) form.append('file', new Blob([content]), name);
  return form;
}

/** A real server in this process, which stops when the running test ends. Give `root` to start on an earlier one's. */
export async function startApi(options: { root?: string; port?: number; app?: Api } = {}): Promise<TestApi> {
  const { root = path.join(tempFolder(), 'allowed'), port = 0, app } = options;
  const dataFolder = path.join(root, 'data');
  fs.mkdirSync(root, { recursive: true });
  const server = await startServer({ port, dataFolder, roots: [root], memoryMb: 64, keepWarm: false }, app);
  onTestFinished(server.close);
  const [origin, token] = server.url.split('/#token=');

  const api: TestApi = {
    origin,
    token,
    root,
    dataFolder,
    close: server.close,
    async call(method, route, body) {
      const isJson = body !== undefined && !(body instanceof FormData);
      const headers = { authorization: `Bearer ${token}`, ...(isJson && { 'content-type': 'application/json' }) };
      return answerOf(
        await fetch(`${origin}/api${route}`, { method, headers, body: isJson ? JSON.stringify(body) : body }),
      );
    },
    folder(files = {}) {
      const folder = fs.mkdtempSync(path.join(root, 'files-'));
      writeFiles(folder, files);
      return folder;
    },
    upload: async (files) => (await api.call('POST', '/uploads', formOf(files))).body.id,
    async settled(id) {
      await api.call('GET', `/jobs/${id}/events`);
      return (await api.call('GET', `/jobs/${id}`)).body;
    },
    async preview(source, steps, rest) {
      const { status, body } = await api.call('POST', '/jobs', { source, recipe: { version: 1, steps, ...rest } });
      if (status !== 202) throw new Error(body.error.message);
      return api.settled(body.id);
    },
  };
  return api;
}
