// Loaded before the app under test, so that a benchmark can ask for its peak memory on any system.
process.on('message', () => process.send?.(process.resourceUsage().maxRSS / 1024));
process.channel?.unref();
