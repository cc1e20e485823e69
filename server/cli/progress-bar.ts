import type { JobEvent, JobState } from '../../shared/api/jobs.ts';
import { printable } from './printable.ts';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const VERBS: Partial<Record<JobState, string>> = { running: 'Reading', applying: 'Applying', undoing: 'Undoing' };

export interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Waits out the events. Only a terminal gets the bar, so that a log stays readable. */
export async function showProgress(events: AsyncIterable<JobEvent>, terminal: Terminal): Promise<void> {
  const isShown = terminal.isTTY && process.env.TERM !== 'dumb';
  try {
    for await (const { state, bytesDone, bytesTotal, activity } of events) {
      if (!isShown || !VERBS[state]) continue;
      const share = bytesTotal > 0 ? Math.min(bytesDone / bytesTotal, 1) : 0;
      const bar = '#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
      const line = `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}% ${printable(activity || VERBS[state])}`;
      // Wrapping is turned off for the line, since one that wraps could not be cleared.
      terminal.write(`${CLEAR_LINE}\x1b[?7l${line}\x1b[?7h`);
    }
  } finally {
    if (isShown) terminal.write(CLEAR_LINE);
  }
}
