import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these tests need Wine, NSIS and Node.js for Windows.
export default defineConfig({
  test: { include: ['.ci/windows/*.test.ts'], testTimeout: 300_000, hookTimeout: 600_000 },
});
