import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config.ts';

const launch = journeys.use?.launchOptions;

export default defineConfig(journeys, {
  testDir: '.',
  testMatch: 'screenshots.ts',
  globalSetup: '../support/build-first.ts',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    colorScheme: 'light',
    // Text without coloured fringes makes much smaller files.
    launchOptions: { ...launch, args: [...(launch?.args ?? []), '--disable-lcd-text'] },
  },
});
