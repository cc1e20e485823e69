// node dist/server/bench/endurance.js [JOBS_IN_A_ROW]
// Runs 20 jobs at once and 500 in a row through HTTP, checks every byte, and fails if the server grows.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Job } from '../../shared/api/jobs.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { startServer } from '../http/start.ts';

const AT_ONCE = 20;
const ROUNDS = 10;
const ROWS = 2000;
/** The garbage collectors of five threads come and go by about this much. */
const NOISE_MB = 24;
const NOISE_FILES = 8;

interface Usage {
  memoryMb: number;
  /** Null on Windows, which does not list them. */
  openFiles: number | null;
}

type Call = (method: string, route: string, body?: object) => Promise<string>;

/** The server has a process of its own, so that the figures hold nothing of the client's. */
async function serve(home: string): Promise<void> {
  const server = await startServer({ port: 0, dataFolder: path.join(home, 'data'), roots: [home], memoryMb: 512 });
  process.on('disconnect', server.close);
  process.on('message', () => {
    const openFiles = fs.existsSync('/dev/fd') ? fs.readdirSync('/dev/fd').length : null;
    process.send?.({ memoryMb: Math.round(process.memoryUsage.rss() / 2 ** 20), openFiles } satisfies Usage);
  });
  process.send?.(server.url);
}

function callerOf(url: string): Call {
  const [origin, token] = url.split('/#token=');
  return async (method, route, body) => {
    const headers = { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) };
    const answer = await fetch(`${origin}/api${route}`, { method, headers, body: JSON.stringify(body) });
    const text = await answer.text();
    assert.ok(answer.ok, `${method} ${route}: ${text}`);
    return text;
  };
}

/** The four main jobs in turn, each on rows of its own, with the file that it must give. */
function caseOf(number: number): { step: StepInput; before: string; name: string; after: string } {
  const address = (row: number): string => `job${number}.${row % (ROWS / 2)}@example.com`;
  const rows = Array.from({ length: ROWS }, (_, row) => `${row},${address(row)}\n`);
  const table = (keeps: (row: number) => boolean): string =>
    `id,email\n${rows.filter((_, row) => keeps(row)).join('')}`;
  const before = table(() => true);
  const cases: { step: StepInput; after: string; name?: string }[] = [
    { step: { op: 'truncate', rows: 200 }, after: table((row) => row < 200) },
    { step: { op: 'dedupe', columns: ['email'] }, after: table((row) => row < ROWS / 2) },
    {
      step: { op: 'suppress', columns: ['email'], list: { values: [address(7)] } },
      after: table((row) => address(row) !== address(7)),
    },
    { step: { op: 'rename', rules: [{ rule: 'template', text: 'b' }] }, after: before, name: 'b.csv' },
  ];
  return { before, name: 'a.csv', ...cases[number % cases.length] };
}

/** Previews, downloads, applies and undoes one job. Returns the milliseconds until its preview was ready. */
async function runJob(call: Call, home: string, number: number): Promise<number> {
  const { step, before, name, after } = caseOf(number);
  const folder = fs.mkdtempSync(path.join(home, 'job-'));
  fs.writeFileSync(path.join(folder, 'a.csv'), before);
  const holds = (): string[][] =>
    fs.readdirSync(folder).map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]);

  const posted = performance.now();
  const { id } = JSON.parse(await call('POST', '/jobs', { source: { folder }, recipe: { version: 1, steps: [step] } }));
  const restsIn = async (state: Job['state']): Promise<void> =>
    assert.match(await call('GET', `/jobs/${id}/events`), new RegExp(`"state":"${state}".*\\s*$`));
  await restsIn('ready');
  const previewMs = performance.now() - posted;
  assert.equal(await call('GET', `/jobs/${id}/download?path=a.csv`), after);
  await call('POST', `/jobs/${id}/apply`, { mode: 'replace' });
  await restsIn('applied');
  assert.deepEqual(holds(), [[name, after]]);
  await call('POST', `/jobs/${id}/undo`);
  await restsIn('undone');
  assert.deepEqual(holds(), [['a.csv', before]]);
  return previewMs;
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

async function endure(call: Call, home: string, inARow: number, usage: () => Promise<Usage>): Promise<void> {
  const rounds: (Usage & { after: string; previewMs: number })[] = [];
  const note = async (after: string, times: number[]): Promise<void> =>
    void rounds.push({ after, previewMs: Number(median(times).toFixed(1)), ...(await usage()) });

  await note(
    `${AT_ONCE} at once`,
    await Promise.all(Array.from({ length: AT_ONCE }, (_, number) => runJob(call, home, number))),
  );
  for (let round = 1, done = 0; round <= ROUNDS; round++) {
    const times: number[] = [];
    while (done < (inARow * round) / ROUNDS) times.push(await runJob(call, home, done++));
    await note(`${done} in a row`, times);
  }
  console.table(rounds);

  // The first rounds still load and compile code.
  const [early, late] = [rounds.slice(3, 6), rounds.slice(-3)];
  const growth = (figure: keyof Usage): number =>
    median(late.map((each) => each[figure] ?? 0)) - median(early.map((each) => each[figure] ?? 0));
  console.log(`Every result was right. Growth: ${growth('memoryMb')} MB, ${growth('openFiles')} open files.`);
  assert.ok(growth('memoryMb') <= NOISE_MB && growth('openFiles') <= NOISE_FILES, 'The server grew.');
}

async function main(inARow: number): Promise<void> {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tidybatch-endurance-')));
  const server = fork(process.argv[1], ['--serve', home]);
  const exited = once(server, 'exit');
  const answer = async <Message>(): Promise<Message> => (await once(server, 'message'))[0];
  try {
    await endure(callerOf(await answer<string>()), home, inARow, () => {
      server.send('usage');
      return answer<Usage>();
    });
  } finally {
    if (server.connected) server.disconnect();
    await exited;
    fs.rmSync(home, { recursive: true, force: true });
  }
}

const [first = '500', home] = process.argv.slice(2);
await (first === '--serve' ? serve(home) : main(Number(first)));
