// Bundles one of the programs below into dist/. Node loads modules one by one, in each worker thread again, so a few
// large files start several times faster than hundreds of small ones.
import { build } from 'vite';
import { ROOT } from './programs.mjs';

/** @type {Record<string, Record<string, string>>} */
const ENTRIES = {
  server: {
    main: 'server/main.ts',
    worker: 'server/jobs/threads/worker.ts',
    'key-thread': 'server/keys/ahead/key-thread.ts',
    'share-thread': 'server/plans/make/shares/share-thread.ts',
    'stamp-thread': 'server/sources/stamp-thread.ts',
    jobs: 'server/jobs/index.ts',
  },
  tools: {
    bench: 'server/bench/main.ts',
    'duckdb-peer': 'server/bench/duckdb-peer.ts',
    'sheetjs-peer': 'server/bench/sheetjs-peer.ts',
    'report-peak': 'server/bench/report-peak.ts',
    package: 'server/setup/windows/package.ts',
    'recipe-reference': 'server/setup/recipe-reference.ts',
  },
};

const [program] = process.argv.slice(2);

await build({
  root: ROOT,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  // Little is used of the first two, and their thousands of files would double the time of an install. Every thread
  // loads zod, which is several times quicker as one file.
  ssr: { noExternal: ['date-fns', 'libphonenumber-js', 'zod', 'fastify-type-provider-zod'] },
  build: {
    ssr: true,
    outDir: `dist/${program}`,
    target: 'node20',
    rolldownOptions: { input: ENTRIES[program], output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
