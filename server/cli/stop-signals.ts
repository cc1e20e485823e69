import { EXIT } from './exit-codes.ts';

/** SIGHUP is a closed terminal window, on Windows too. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Under `npm start`, one Ctrl+C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

/**
 * Aborts at the first request to stop. A second one ends the process at once, which is as safe as a crash:
 * the next start finishes or takes back what was under way.
 */
export function listenForStop(): AbortSignal {
  const stop = new AbortController();
  let firstAt = 0;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      if (stop.signal.aborted && performance.now() - firstAt > ECHO_MS) process.exit(EXIT.stopped);
      firstAt ||= performance.now();
      stop.abort();
    });
  }
  return stop.signal;
}
