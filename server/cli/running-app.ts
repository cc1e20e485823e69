import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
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

/** The address of the app that serves this data folder, if one answers. A crash leaves a note that none does. */
export async function findRunningApp(dataFolder: string): Promise<string | undefined> {
  const note = readNote(dataFolder);
  if (!note) return undefined;
  const [origin, token] = note.url.split('/#token=');
  try {
    // Throws if the process is gone, in which case the port may be another program's by now.
    process.kill(note.pid, 0);
    const response = await fetch(`${origin}/api/about`, {
      headers: { authorization: `Bearer ${token}` },
      redirect: 'error',
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    const about = (await response.json()) as { dataFolder: string };
    return fs.realpathSync.native(about.dataFolder) === fs.realpathSync.native(dataFolder) ? note.url : undefined;
  } catch {
    return undefined;
  }
}
