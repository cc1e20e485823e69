// npm run bench
import { BUILDS, buildTools, makeReady } from './make-ready.mjs';
import { runNode } from './programs.mjs';

makeReady([BUILDS.server, BUILDS.page, buildTools]);
process.exitCode = runNode(['dist/tools/bench.js', ...process.argv.slice(2)]) ? 0 : 1;
