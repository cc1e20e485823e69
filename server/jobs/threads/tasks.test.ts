import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { RecordedProgress } from '../../testing/progress.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { withRoomForRows } from '../../work/row-room.ts';
import { Turns } from '../../work/turns.ts';
import { TASKS } from './tasks.ts';

const MB = 2 ** 20;
const long = 'long row '.repeat(MB / 3).trim();
const query = { path: 'a.txt', show: 'removed', offset: 0, limit: 9 };
const textAt = (location) => fs.readFileSync(location, 'utf8');

test.each([
  ['diff', { query }, (page) => page.items[0].cells[0]],
  ['table', { query }, (page) => page.rows[1][0]],
  ['removed', {}, (_, { target }) => textAt(target)],
  ['result', { only: 'a.txt', format: 'csv' }, (sent) => textAt(sent.location)],
  ['results', { format: 'csv' }, (list) => textAt(JSON.parse(textAt(list)).location)],
])(
  '%s waits with a long row until another task gives the memory back, and is then whole',
  async (name, more, textOf) => {
    const data = tempFolder();
    const recipe = { read: { format: 'lines' }, steps: [{ op: 'dedupe' }] };
    await planned({ 'a.txt': `short\n${long}\n${long}\n` }, recipe, {}, data);
    const [job, target, folder, scratchFolder] = ['job', 'out.csv', 'sent', 'work'].map((each) =>
      path.join(data, each),
    );
    const input = { job, target, folder, ...more };

    const [held, states] = [new Int32Array(2), new Int32Array(2)];
    const [budget, other] = [0, 1].map((slot) => new MemoryBudget(64 * MB, held, slot));
    const [turns, othersTurns] = [0, 1].map((slot) => new Turns(states, slot));
    other.take(60 * MB);
    othersTurns.work();
    const progress = new RecordedProgress();
    const answer = withRoomForRows(budget, () => TASKS[name](input, { budget, progress, scratchFolder }), turns);
    await vi.waitUntil(() => progress.timesSaid(/^Waiting/) > 0, 10_000);
    other.giveBack(60 * MB);
    othersTurns.leave();
    expect(textOf(await answer, input).split(long).length).toBe(2);
  },
);
