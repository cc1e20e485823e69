import { expect, test, vi } from 'vitest';
import { showProgress } from './progress-bar.ts';

async function writtenTo(isTTY) {
  vi.stubEnv('TERM', 'xterm');
  async function* events() {
    yield { state: 'running', bytesDone: 0, bytesTotal: 0 };
    yield { state: 'running', bytesDone: 1, bytesTotal: 4, activity: 'Reading a\n\x1b[2J.csv' };
    yield { state: 'ready', bytesDone: 4, bytesTotal: 4 };
  }
  const written = [];
  await showProgress(events(), { isTTY, write: (text) => written.push(text) });
  return written;
}

test('a terminal gets a bar that is cleared at the end, with names shown and not obeyed', async () => {
  expect(await writtenTo(true)).toEqual([
    expect.stringContaining('[------------------------]   0% Reading'),
    expect.stringContaining('[######------------------]  25% Reading a\\u000a\\u001b[2J.csv'),
    '\r\x1b[K',
  ]);
});

test('a log gets no bar', async () => {
  expect(await writtenTo(false)).toEqual([]);
});
