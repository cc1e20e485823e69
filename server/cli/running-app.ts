import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { About } from '../../shared/api/stored.ts';
import { ProblemError } from '../../shared/problems.ts';
import { removeOwnFile } from '../work/patience.ts';

/** Only a busy computer makes anyone wait this long: a closed port refuses at once. */
const ANSWER_MS = 20_000;
const noteSchema = z.object({
  version: z.literal(1),
  pid: z.int().positive(),
  url: z.string().regex(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w.~-]+$/),
});
type Note = z.infer<typeof noteSchema>;

const noteIn = (dataFolder: string): string => path.join(dataFolder, 'running.json');

function readNote(dataFolder: string): Note | undefined {
  try {
    return noteSchema.parse(JSON.parse(fs.readFileSync(noteIn(dataFolder), 'utf8')));
  } catch {
    return undefined;
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Lets a later start find this one. Returns how to take the note away again. */
export function noteRunningApp(dataFolder: string, url: string): () => void {
  const remove = (): void => removeOwnFile(noteIn(dataFolder));
  const note: Note = { version: 1, pid: process.pid, url };
  try {
    // The note holds the token, and a mode counts only for a new file.
    remove();
    fs.writeFileSync(noteIn(dataFolder), JSON.stringify(note), { mode: 0o600, flag: 'wx' });
  } catch {
    // On a full disk the app must still start: that is where history is cleared.
  }
  return (): void => {
    if (readNote(dataFolder)?.url === url) remove();
  };
}

/** A request to the app at this address, which holds its token. */
export async function callApp<Answer>(url: string, route: string, body?: object): Promise<Answer> {
  const [origin, token] = url.split('/#token=');
  const request = http.request(`${origin}/api/${route}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) },
    agent: false,
    signal: AbortSignal.timeout(ANSWER_MS),
  });
  const [response] = (await once(request.end(JSON.stringify(body)), 'response')) as [http.IncomingMessage];
  const answer = await text(response);
  if (response.statusCode === 404) {
    throw new ProblemError('not-ready', 'An older Tidybatch is still running. Close its window, then try again.');
  }
  return JSON.parse(answer || 'null');
}

/** Asks the running app to stop, and waits until it has taken back what was under way. */
export async function quitRunningApp(dataFolder: string): Promise<void> {
  const url = await findRunningApp(dataFolder);
  if (url) await callApp(url, 'quit', {});
  for (let note = readNote(dataFolder); note && note.url === url && exists(note.pid); note = readNote(dataFolder)) {
    await sleep(100);
  }
  console.log(url ? 'Tidybatch has stopped.' : 'Tidybatch is not running.');
}

/** The address of the app that serves this data folder, if one answers. A crash leaves a note that none does. */
export async function findRunningApp(dataFolder: string): Promise<string | undefined> {
  const note = readNote(dataFolder);
  // Once the process is gone, the port may be another program's.
  if (!note || !exists(note.pid)) return undefined;
  try {
    const about = await callApp<About>(note.url, 'about');
    return fs.realpathSync.native(about.dataFolder) === fs.realpathSync.native(dataFolder) ? note.url : undefined;
  } catch {
    return undefined;
  }
}
