import { type ChildProcess, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { LIMITS } from '../../../shared/limits.ts';
import { systemCode } from '../../work/disk-problems.ts';

const IS_WINDOWS = process.platform === 'win32';
/** How long to wait for the last output of a program that has ended, since one that it started may hold the pipe. */
const LAST_OUTPUT_MS = 2000;

export interface Ending {
  /** The program's own number, or `timeout`, `not-started` or the name of the signal that ended it. */
  exitCode: number | string;
  output: string;
}

/** Keeps the start of what a stream gives, and reads on so that the program never waits. */
function capture(stream: Readable | null): () => string {
  const pieces: Buffer[] = [];
  let length = 0;
  stream?.on('data', (piece: Buffer) => {
    if (length < LIMITS.programOutputBytes) pieces.push(piece);
    length += piece.length;
  });
  return () => {
    const text = Buffer.concat(pieces).toString('utf8', 0, LIMITS.programOutputBytes).trimEnd();
    return length > LIMITS.programOutputBytes ? `${text}\n[The rest was left out.]` : text;
  };
}

/** Ends a program and those that it started. */
function endTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  if (IS_WINDOWS) {
    const options = { stdio: 'ignore', windowsHide: true } as const;
    spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], options).on('error', () => child.kill());
    return;
  }
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

function notStarted(program: string, error: unknown): Ending {
  const why = systemCode(error) === 'ENOENT' ? 'was not found' : 'could not be started';
  return { exitCode: 'not-started', output: `${program} ${why}. Check its entry in programs.json.` };
}

/** Runs a program without a shell. Whatever becomes of it, this resolves. */
export function execute(
  [program, ...parts]: string[],
  { folder, timeoutSeconds, signal }: { folder: string; timeoutSeconds: number; signal: AbortSignal },
): Promise<Ending> {
  return new Promise<Ending>((resolve) => {
    // In a process group of its own, so that all of it can be ended.
    const child = spawn(program, parts, {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    const printed = [child.stdout, child.stderr].map(capture);
    let isLate = false;
    const end = (): void => endTree(child);
    let timer = setTimeout(() => {
      isLate = true;
      end();
    }, timeoutSeconds * 1000);
    const stopWatching = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
    };
    signal.addEventListener('abort', end);
    child.on('error', (error) => {
      stopWatching();
      resolve(notStarted(program, error));
    });
    child.on('exit', () => {
      stopWatching();
      timer = setTimeout(() => {
        for (const stream of [child.stdout, child.stderr]) stream.destroy();
      }, LAST_OUTPUT_MS);
    });
    child.on('close', (code, endedBy) => {
      stopWatching();
      const texts = [...printed.map((text) => text()), isLate ? `[Stopped after ${timeoutSeconds} seconds.]` : ''];
      resolve({ exitCode: isLate ? 'timeout' : (code ?? String(endedBy)), output: texts.filter(Boolean).join('\n') });
    });
  }).catch((error: unknown) => notStarted(program, error));
}
