// The thread behind `keysAhead`.

import { parentPort, workerData } from 'node:worker_threads';
import { ProblemError } from '../../../shared/problems.ts';
import { withoutParts } from '../../tables/parts/parts.ts';
import { scanFile } from '../../tables/scan-file.ts';
import { KeyBatch } from '../key-batch.ts';
import { KeyReader } from '../key-reader.ts';
import { TableGuest } from '../table-guest.ts';
import type { Delivery, Order, Tray } from './messages.ts';

const { file, options, hashMask, skipped, table }: Order = workerData;
const reader = new KeyReader(options);
const batches = withoutParts(scanFile(file, { ...file, wantedCells: reader.wantedCells }), file.hiddenParts);
const keys = new KeyBatch(hashMask);
const guest = table && new TableGuest(table);
let toSkip = skipped;

function fill(tray: Tray): Delivery {
  try {
    for (; toSkip > 0; toSkip--) batches.next();
    const { done, value: batch } = batches.next();
    if (done) return { layout: file.layout };
    keys.use(tray, 0);
    reader.read(batch, keys);
    const stretch = { count: batch.count, byteLength: batch.byteLength, found: guest?.find(keys) };
    return { words: keys.words, starts: keys.starts, keyCount: keys.count, stretch };
  } catch (error) {
    if (error instanceof ProblemError) return { problem: error.problem };
    throw error;
  }
}

parentPort?.on('message', (tray: Tray) => {
  const delivery = fill(tray);
  parentPort?.postMessage(delivery, 'words' in delivery ? [delivery.words.buffer, delivery.starts.buffer] : []);
});
