import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type AppProcess, whenServing } from '../bench/serving.ts';

export { type AppProcess, whenServing };

export const BUILT_MAIN = fileURLToPath(new URL('../../dist/server/main.js', import.meta.url));

export const startBuiltApp = (flags: string[]): Promise<AppProcess> =>
  whenServing(spawn(process.execPath, [BUILT_MAIN, '--no-open', ...flags], { stdio: ['ignore', 'pipe', 'inherit'] }));
