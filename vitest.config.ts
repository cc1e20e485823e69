import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{client,server,shared}/**/*.test.ts'],
    setupFiles: ['server/testing/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
