import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { type App, expect } from '../support/index.ts';

const IMAGES = fileURLToPath(new URL('../../docs/images', import.meta.url));
const SHOWN_HOME = '/Users/you';

/** The app runs in a temporary folder, whose path would mean nothing to a reader. */
async function disguiseHome(page: Page, home: string): Promise<void> {
  await page.evaluate(
    ([real, shown]) => {
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      for (let text = texts.nextNode(); text; text = texts.nextNode()) {
        if (text.nodeValue?.includes(real)) text.nodeValue = text.nodeValue.replaceAll(real, shown);
      }
    },
    [home, SHOWN_HOME],
  );
  await expect(page.locator('body')).not.toContainText(path.basename(home));
}

/** Saves the page, or a part of it, as docs/images/NAME.png once it is at rest. */
export async function takePicture(app: App, subject: Page | Locator, name: string): Promise<void> {
  const page = 'page' in subject ? subject.page() : subject;
  await expect(page.locator('[data-stale=true], [aria-busy=true], .spinner')).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  await disguiseHome(page, path.dirname(app.root));
  await subject.screenshot({ path: path.join(IMAGES, `${name}.png`), animations: 'disabled' });
}
