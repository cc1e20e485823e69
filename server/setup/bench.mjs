// npm run bench
import { makeReady } from './make-ready.mjs';
import { runNode } from './programs.mjs';

makeReady();
process.exitCode = runNode(['dist/server/bench/main.js', ...process.argv.slice(2)]) ? 0 : 1;
