import { test as base, expect } from '@playwright/test';
import { App } from './app.ts';

/** Each test gets an app of its own, with `page` already on it. An uncaught error in the page fails the test. */
export const test = base.extend<{ app: App }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  app: async ({}, use) => {
    const app = new App();
    await app.start();
    await use(app);
    await app.remove();
  },
  page: async ({ page, app }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(app.url);
    await use(page);
    expect(errors).toEqual([]);
  },
});
