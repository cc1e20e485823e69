import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config.ts';

export default defineConfig(journeys, {
  testDir: '.',
  testMatch: 'screenshots.ts',
  globalSetup: '../support/build-first.ts',
  outputDir: '../../test-results',
  workers: 1,
  use: { viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
});
