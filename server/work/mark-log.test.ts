import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { MarkLog } from './mark-log.ts';
import { Spool } from './spool.ts';

test('keeps millions of marks, and gives each back', () => {
  const spool = new Spool(() => path.join(tempFolder(), 'marks'));
  onTestFinished(() => spool.remove());
  const [log, rows] = [new MarkLog(spool), 6_000_000];
  for (let row = rows - 1; row >= 0; row--) log.mark(row, row + 1, 7);
  let [row, right] = [0, 0];
  for (const window of log.windows(rows, 1_000_000)) {
    for (let at = 0; at < window.length; at += 2) right += Number(window[at] === ++row && window[at + 1] === 7);
  }
  expect(right).toBe(rows);
});
