import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copies, documents } from './contents.ts';
import { cores } from './cores.ts';
import { costs } from './costs.ts';
import { count } from './count.ts';
import { edits } from './edits.ts';
import { endurance } from './endurance.ts';
import { growth, huge } from './growth.ts';
import type { Benchmark, Figure } from './harness.ts';
import { dedupe, spill, suppress } from './keys.ts';
import { longLists } from './long-lists.ts';
import { manyDropped, manyNames, manyTables } from './many-files.ts';
import { names } from './names.ts';
import { pages } from './pages.ts';
import { progress } from './progress.ts';
import { responsiveness } from './responsiveness.ts';
import { similar, splink } from './similar.ts';
import { compare, filter, lookup, pick, sort, total } from './steps.ts';
import { truncate } from './truncate.ts';
import { otherWorkbooks } from './workbook-peaks.ts';
import { workbook } from './workbooks.ts';

const USUAL: Record<string, Benchmark> = {
  suppress,
  dedupe,
  sort,
  compare,
  filter,
  pick,
  lookup,
  total,
  cores,
  edits,
  truncate,
  count,
  spill,
  growth,
  responsiveness,
  pages,
  endurance,
  names,
  documents,
  copies,
  lists: longLists,
  workbook,
};
/** These run only when named, since they take long and need many gigabytes of disk. */
const ALL: Record<string, Benchmark | undefined> = {
  ...USUAL,
  costs,
  similar,
  splink,
  progress,
  huge,
  'other-workbooks': otherWorkbooks,
  'many-tables': manyTables,
  'many-names': manyNames,
  'many-dropped': manyDropped,
};

function lineOf({ what, value, unit, target, detail }: Figure): string {
  const shown = unit === '×' ? `${value.toFixed(2)}×` : `${Math.round(value)} ${unit}`;
  const verdict = target === undefined ? '' : `${value <= target ? 'within' : 'MISSES'} ${target}`;
  return `${what.padEnd(64)}${shown.padStart(9)}  ${verdict.padEnd(13)}${detail ?? ''}`.trimEnd();
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    scale: { type: 'string', default: '1' },
    memory: { type: 'string' },
    folder: { type: 'string', default: path.join(os.tmpdir(), 'tidybatch-bench') },
  },
});
fs.mkdirSync(values.folder, { recursive: true });
const bench = {
  folder: fs.realpathSync(values.folder),
  rounds: Number(values.rounds),
  scale: Number(values.scale),
  memoryMb: values.memory === undefined ? undefined : Number(values.memory),
};

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}, ${bench.rounds} rounds`,
);
console.log(`Generated data is kept in ${bench.folder}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL)) {
  const benchmark = ALL[name];
  if (!benchmark) throw new Error(`There is no benchmark called ${name}. Choose from: ${Object.keys(ALL).join(', ')}`);
  for (const figure of await benchmark(bench)) {
    console.log(lineOf(figure));
    if (figure.value > (figure.target ?? Infinity)) process.exitCode = 1;
  }
}
