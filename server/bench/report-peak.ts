// Loaded before the app under test, so that a benchmark can ask what it uses on any system.
import fs from 'node:fs';
import type { Usage } from './app.ts';

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts at the size of the process that started this one. */
function peakKilobytes(): number {
  const own = fs.existsSync(STATUS) ? /VmHWM:\s+(\d+)/.exec(fs.readFileSync(STATUS, 'utf8')) : undefined;
  return own ? Number(own[1]) : process.resourceUsage().maxRSS;
}

process.on('message', () =>
  process.send?.({
    peakMb: peakKilobytes() / 1024,
    memoryMb: process.memoryUsage.rss() / 1024 / 1024,
    openFiles: fs.existsSync('/dev/fd') ? fs.readdirSync('/dev/fd').length : 0,
  } satisfies Usage),
);
process.channel?.unref();
