import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { BUILT_MAIN } from './app-process.ts';
import { type Files, snapshot, tempFolder, writeFiles } from './folders.ts';

interface Ended {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Runs the built program. `child` is there to act on it before it ends. */
export function tidybatch(args: string[], cwd?: string): Promise<Ended> & { child: ChildProcess } {
  const child = spawn(process.execPath, [BUILT_MAIN, ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  return Object.assign(
    once(child, 'close').then(([code]) => ({ code, ...printed })),
    { child },
  );
}

/** A home with `recipe.json`, the folder `files` and the data folder `data`, and commands that are run in it. */
export function commandLineHome(steps: object[], files: Files) {
  const home = tempFolder({ 'recipe.json': JSON.stringify({ version: 1, steps }) });
  const folder = path.join(home, 'files');
  writeFiles(folder, files);
  return {
    home,
    folder,
    dataFolder: path.join(home, 'data'),
    files: () => snapshot(folder),
    run: (...flags: string[]) => tidybatch(['run', 'recipe.json', 'files', '--data-dir', 'data', ...flags], home),
    undo: (...args: string[]) => tidybatch(['undo', ...args, '--data-dir', 'data'], home),
  };
}
