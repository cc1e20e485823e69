import { test as base, expect } from '@playwright/test';
import { App } from './app.ts';

/**
 * Each test gets an app with nothing in it, and `page` already on it. Starting one takes as long as most tests, so the
 * last test's is used again. An uncaught error in the page fails the test.
 */
export const test = base.extend<{ app: App }, { spare: { app?: App } }>({
  spare: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const spare: { app?: App } = {};
      await use(spare);
      await spare.app?.remove();
    },
    { scope: 'worker' },
  ],
  app: async ({ spare }, use) => {
    if (!(await spare.app?.clear())) {
      await spare.app?.remove();
      spare.app = new App();
      await spare.app.start();
    }
    await use(spare.app as App);
  },
  page: async ({ page, app }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(app.url);
    await use(page);
    expect(errors).toEqual([]);
  },
});
