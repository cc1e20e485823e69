import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these tests need the npm registry and git.
export default defineConfig({ test: { include: ['.ci/*.test.ts'], testTimeout: 480_000 } });
