// A program that applies changes on the real disk and hangs before the Nth call of one kind, so that a test can kill it.

import fs from 'node:fs';
import type { ChangeSet } from '../../changes/change.ts';
import type { Disk } from '../../changes/disk.ts';
import { applyChanges } from '../../changes/index.ts';
import { realDisk } from '../../changes/real-disk.ts';
import { NO_PROGRESS } from '../../work/progress.ts';

const LONGEST_WAIT_MS = 60_000;
const task: { set: ChangeSet; folder: string; call: keyof Disk; count: number } = JSON.parse(process.argv[2]);

function hangOrCall(...given: unknown[]): unknown {
  if (--task.count === 0) {
    fs.writeSync(1, 'hanging');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LONGEST_WAIT_MS);
  }
  return Reflect.apply(realDisk[task.call], undefined, given);
}

await applyChanges(task.set, task.folder, NO_PROGRESS, { ...realDisk, [task.call]: hangOrCall });
