import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { applyChanges } from '../../changes/index.ts';
import { gatherResults } from '../../jobs/threads/results.ts';
import { changesFor, openPlan, runPrograms } from '../../plans/index.ts';
import { snapshot, tempFolder } from '../../testing/folders.ts';
import { reportRows, shownRows } from '../../testing/outputs.ts';
import { asItIs, planned } from '../../testing/plans.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { readPrograms } from './programs.ts';

/** A program for Node, in which `file` is its file and `text` the file's text. */
const script = (code, options = {}) => ({
  command: [process.execPath, '-e', `file = process.argv[1]; text = fs.readFileSync(file, 'utf8'); ${code}`, '{1}'],
  ...options,
});

async function previewed(files, program, rowSteps = []) {
  const dataFolder = tempFolder({ 'programs.json': JSON.stringify({ program }) });
  const steps = [...rowSteps, { op: 'run' as const, program: 'program', output: 'out.csv' }];
  const job = await planned(files, { steps }, {}, dataFolder);
  const run = (progress = NO_PROGRESS) => runPrograms(job.plan.folder, { roots: [job.folder], dataFolder }, progress);
  return { ...job, dataFolder, run };
}

function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // A container may have nobody to collect a process that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test('gives every file its row, in order, whichever fail, and passes names as they are', async () => {
  const code = `console.log(text === 'much' ? 'x'.repeat(1e6) : path.basename(file));
    if (text === 'fail') { console.error('no good'); process.exitCode = 3; }`;
  const job = await previewed({ 'a $HOME & {2}.txt': '', 'b.txt': 'fail', 'c.txt': 'much' }, script(code));
  expect(job.plan.summary.commands?.lines[1]).toContain(path.join(job.folder, 'b.txt'));
  expect((await job.run()).notes).toMatchObject([{ code: 'program-failed' }]);
  expect(reportRows(job)).toEqual([
    ['a $HOME & {2}.txt', '0', 'a $HOME & {2}.txt'],
    ['b.txt', '3', 'b.txt\nno good'],
    ['c.txt', '0', `${'x'.repeat(16_000)}\n[The rest was left out.]`],
  ]);
});

test('reports a program that is missing, and one that takes too long', async () => {
  const missing = await previewed({ 'a.txt': '' }, { command: [path.join(tempFolder(), 'gone'), '{1}'] });
  await missing.run();
  expect(reportRows(missing)).toEqual([['a.txt', 'not-started', expect.stringContaining('was not found')]]);
  const slow = await previewed({ 'a.txt': '' }, script('setInterval(() => {}, 1000)', { timeoutSeconds: 0.2 }));
  await slow.run();
  expect(reportRows(slow)[0][1]).toBe('timeout');
});

test('runs no more at once than allowed, and Cancel ends them and what they started', async () => {
  const code = `child = child_process.spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
    fs.writeFileSync(file + '.new', process.pid + ' ' + child.pid); fs.renameSync(file + '.new', file + '.pids')`;
  const job = await previewed({ 'a.txt': '', 'b.txt': '', 'c.txt': '' }, script(code, { atOnce: 2 }));
  const started = () => fs.readdirSync(job.folder).filter((name) => name.endsWith('.pids'));
  const advance = () => {
    if (started().length >= 2) throw new Error('cancelled');
  };
  await expect(job.run({ ...NO_PROGRESS, advance })).rejects.toThrow('cancelled');
  expect(started().sort()).toEqual(['a.txt.pids', 'b.txt.pids']);
  const pids = started().flatMap((name) => snapshot(job.folder)[name].split(' ').map(Number));
  await expect.poll(() => pids.filter(isAlive), { timeout: 10_000 }).toEqual([]);
});

test('saves the report though the program changed its file, and never runs it twice', async () => {
  const job = await previewed({ 'a.txt': 'x' }, script(`fs.appendFileSync(file, 'y')`));
  await job.run();
  await job.run();
  const changes = changesFor(openPlan(job.plan.folder), { mode: 'replace', skipBlocked: false });
  await applyChanges(changes, path.dirname(job.plan.folder), NO_PROGRESS);
  expect(snapshot(job.folder)).toEqual({ 'a.txt': 'xy', 'out.csv': expect.stringContaining('a.txt,0,') });
});

test('gives the program what the row steps left', async () => {
  const job = await previewed({ 'a.txt': 'x\nx\ny\n' }, script('console.log(text)'), [{ op: 'dedupe' }]);
  await job.run();
  expect(shownRows(job, 'out.csv')).toEqual([['a.txt', '0', 'x\ny']]);
});

test('has no report to download before Apply, and runs no command but the one that was previewed', async () => {
  const job = await previewed({ 'a.txt': '' }, script(''));
  await expect(
    gatherResults(job.plan, { folder: path.join(tempFolder(), 'zip'), checkSources: true }, asItIs, NO_PROGRESS),
  ).rejects.toThrow('nothing to download until it has run');
  fs.writeFileSync(path.join(job.dataFolder, 'programs.json'), JSON.stringify({ program: script('1') }));
  await expect(job.run()).rejects.toThrow('has changed since the preview');
});

test.each([
  ['{"a": {"command": ["C:\\tools\\x"]}}', 'not valid JSON', []],
  ['[]', 'must list programs by name', []],
  ['\uFEFF{"a": {"command": "x {1}"}, "b": {"command": ["x"]}}', '“a” needs a “command”', ['b']],
  ['{"a": {"command": ["{1}"]}}', 'not with a chosen file', []],
  ['{"a": {"command": ["x"], "timeout": 5}}', 'has “timeout”', []],
  ['{"a": {"command": ["x"], "timeoutSeconds": 0}}', '“timeoutSeconds” above 0', []],
  ['{"a": {"command": ["x"], "atOnce": 1.5}}', '“atOnce” that is a whole number', []],
])('says what is wrong with the programs %s', (text, words, names) => {
  const { items, problem } = readPrograms(tempFolder({ 'programs.json': text }));
  expect(problem?.message).toContain(words);
  expect(items.map(({ name }) => name)).toEqual(names);
});
