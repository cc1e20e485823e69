import { DuckDBInstance } from '@duckdb/node-api';

// Runs the statements in its arguments, in a process of its own so that its memory can be told apart. The first is timed.
const [timed, check] = process.argv.slice(2);
const connection = await (await DuckDBInstance.create()).connect();
const start = performance.now();
await connection.run(timed);
const seconds = (performance.now() - start) / 1000;
const peakMb = process.resourceUsage().maxRSS / 1024;
const outcome = (await connection.runAndReadAll(check)).getRows()[0].join(' ');
console.log(JSON.stringify({ seconds, peakMb, outcome }));
