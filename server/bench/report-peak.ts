// Loaded before the app under test, so that a benchmark can ask what it uses on any system.
import fs from 'node:fs';
import type { Usage } from './app.ts';

process.on('message', () =>
  process.send?.({
    peakMb: process.resourceUsage().maxRSS / 1024,
    memoryMb: process.memoryUsage.rss() / 1024 / 1024,
    openFiles: fs.existsSync('/dev/fd') ? fs.readdirSync('/dev/fd').length : 0,
  } satisfies Usage),
);
process.channel?.unref();
