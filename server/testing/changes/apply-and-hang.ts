// A program that applies changes on the real disk and hangs before the Nth call of one kind, so that a test can kill it.

import fs from 'node:fs';
import type { ChangeSet } from '../../changes/change.ts';
import type { Disk } from '../../changes/disk.ts';
import { applyChanges } from '../../changes/index.ts';
import { realDisk } from '../../changes/real-disk.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { Scratch } from '../../work/scratch.ts';
import { Shelf } from '../../work/shelf/shelf.ts';

const LONGEST_WAIT_MS = 60_000;
const task: { set: ChangeSet; folder: string; call: keyof Disk; count: number } = JSON.parse(process.argv[2]);

function hangOrCall(...given: unknown[]): unknown {
  if (--task.count === 0) {
    fs.writeSync(1, 'hanging');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LONGEST_WAIT_MS);
  }
  return Reflect.apply(realDisk[task.call], undefined, given);
}

const shelf = new Shelf(new Scratch(task.folder, 'scratch-'), new MemoryBudget(2 ** 24), 1);
await applyChanges(task.set, task.folder, NO_PROGRESS, shelf, { ...realDisk, [task.call]: hangOrCall });
