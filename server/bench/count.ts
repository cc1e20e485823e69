import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BenchApp } from './app.ts';
import { generated, type Random } from './data.ts';
import {
  type Bench,
  type Benchmark,
  DEFAULT_MEMORY_MB,
  type Figure,
  inFolderOf,
  type Run,
  race,
  secondsOf,
  shell,
} from './harness.ts';

const LINES = 16_600_000;
const TERMS = 12_000;
const PREFIX = 'PO_NUMBER=';
/** One order in this many is on the list. */
const LISTED_EVERY = 10;
/** The last terms of the list are never in the log. */
const NEVER_FOUND = 500;
const EVENTS = ['new', 'paid', 'sent', 'held', 'lost'];

type Files = Record<'orders.log' | 'terms.txt' | 'patterns.txt', string>;

/** A different order number for each number, in no order. */
const orderNumber = (order: number): string =>
  ['AB', 'UY', 'KL', 'ZX'][order % 4] + String((order * 7_654_321) % 10_000_000).padStart(7, '0');

function logLine(row: number, random: Random): string {
  const time = new Date(row * 5).toISOString().slice(11, 19);
  const order = orderNumber(Math.floor(random() * (TERMS - NEVER_FOUND) * LISTED_EVERY));
  return `${time} ${EVENTS[row % EVENTS.length]} ${PREFIX}${order} ${row % 7}`;
}

function filesOf(bench: Bench, prefix: string): Files {
  const list = (before: string): string =>
    generated(bench, `orders-${before.length}.txt`, { rows: TERMS }, (row) => before + orderNumber(row * LISTED_EVERY));
  return {
    'orders.log': generated(bench, 'orders.log', { rows: Math.round(LINES * bench.scale) }, logLine),
    'terms.txt': list(''),
    'patterns.txt': list(prefix),
  };
}

/** `line` gives the term and the count of each term that was found. */
function digestOfCounts(location: string, line: RegExp): string {
  const found = [...fs.readFileSync(location, 'utf8').matchAll(line)];
  const counts = found.map(({ groups }) => `${groups?.term} ${groups?.count}`).sort();
  return `${counts.length} terms, ${createHash('sha256').update(counts.join()).digest('hex')}`;
}

function ours(bench: Bench, files: Files, prefix: string): Promise<Run> {
  return inFolderOf(bench, files, (folder) =>
    BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
      const step = { op: 'count', terms: { path: 'terms.txt' }, prefix, output: 'counts.csv' } as const;
      const seconds = await secondsOf(async () =>
        app.apply(await app.preview(folder, { version: 1, select: { paths: ['orders.log'] }, steps: [step] })),
      );
      const outcome = digestOfCounts(path.join(folder, step.output), /^(?<term>\w+),(?<count>[1-9]\d*)\r$/gm);
      return { seconds, outcome, peakMb: await app.peakMb() };
    }),
  );
}

function theirs(bench: Bench, files: Files): Promise<Run> {
  const command = 'export LC_ALL=C; grep -owFf patterns.txt orders.log | sort | uniq -c > counts.txt';
  return inFolderOf(bench, files, async (folder) => ({
    seconds: await secondsOf(() => shell(command, folder)),
    outcome: digestOfCounts(path.join(folder, 'counts.txt'), /^ *(?<count>\d+) (?:\w+=)?(?<term>\w+)$/gm),
  }));
}

function raceWith(bench: Bench, prefix: string, what: string, target?: number): Promise<Figure[]> {
  const files = filesOf(bench, prefix);
  return race(bench, {
    what,
    target,
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () => ours(bench, files, prefix),
    theirs: () => theirs(bench, files),
  });
}

export const count: Benchmark = async (bench) => {
  const lines = Math.round(LINES * bench.scale).toLocaleString('en');
  return [
    ...(await raceWith(bench, PREFIX, `Count ${TERMS.toLocaleString('en')} terms in ${lines} lines ÷ grep`, 0.7)),
    ...(await raceWith(bench, '', '  without a prefix')),
  ];
};
