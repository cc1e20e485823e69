import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{client,server,shared}/**/*.test.ts'],
    setupFiles: ['server/testing/seed.ts'],
    // Loading the server again for each file would take a quarter of the time.
    isolate: false,
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: process.env.CI ? '100%' : undefined,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
