// npm run package
import { BUILDS, buildTools, makeReady } from './make-ready.mjs';
import { runNode } from './programs.mjs';

makeReady([BUILDS.server, BUILDS.page, buildTools]);
process.exitCode = runNode(['dist/tools/package.js', ...process.argv.slice(2)]) ? 0 : 1;
