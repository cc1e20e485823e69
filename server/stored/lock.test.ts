import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { testStore } from '../testing/store.ts';
import { locksFolder } from './data-folder.ts';

test('no two holders overlap, within one process or among several', async () => {
  const dataFolder = tempFolder();
  const stores = await Promise.all([1, 2, 3].map(() => testStore(dataFolder)));
  let total = 0;
  const addOne = async () => {
    const before = total;
    await sleep(1);
    total = before + 1;
  };
  await Promise.all(stores.flatMap(({ changesLock }) => Array.from({ length: 15 }, () => changesLock.hold(addOne))));
  expect(total).toBe(45);
  expect(fs.readdirSync(locksFolder(dataFolder))).toEqual([]);
});

test('the claim of a process that has died is passed over, and the next holder is told once', async () => {
  const { dataFolder, changesLock } = await testStore();
  fs.writeFileSync(path.join(locksFolder(dataFolder), 'changes.0123456789abcdef'), '');
  const tell = async (wasAbandoned: boolean) => wasAbandoned;
  expect([await changesLock.hold(tell), await changesLock.hold(tell)]).toEqual([true, false]);
});

test('waiting can be cancelled, and then the work never runs', async () => {
  const first = await testStore();
  const second = await testStore(first.dataFolder);
  const stop = new AbortController();
  await first.changesLock.hold(async () => {
    const waiting = second.changesLock.hold(async () => 'ran', {
      signal: stop.signal,
      onWait: () => stop.abort('stop'),
    });
    await expect(waiting).rejects.toBe('stop');
  });
});
