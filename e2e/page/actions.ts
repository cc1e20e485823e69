import type { Locator, Page } from '@playwright/test';
import { drop, expect } from '../support/index.ts';

export const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name, exact: true });

export const dialog = (page: Page): Locator => page.getByRole('dialog').last();
export const headline = (page: Page): Locator => page.getByRole('region', { name: 'Summary' }).getByRole('heading');
export const goTo = (page: Page, screen: string): Promise<void> =>
  page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name: screen }).click();

/** Such as `person 1` … `person 500` under a header. */
export function people(count: number, lineEnd = '\n'): string {
  const rows = Array.from({ length: count }, (_, index) => `Person ${index + 1},p${index + 1}@example.com`);
  return ['Name,Email', ...rows, ''].join(lineEnd);
}

export async function dropFiles(page: Page, paths: string[]): Promise<void> {
  await drop(page.getByText('Drop files or a whole folder here').last(), paths);
  await expect(page.getByRole('list', { name: 'Files' })).toBeVisible();
}

export async function pickFolder(page: Page, folder: string): Promise<void> {
  await page.getByLabel('Or paste a folder’s address').fill(folder);
  await page.keyboard.press('Enter');
  await expect(
    page.getByRole('navigation', { name: 'Folders above this one' }).getByRole('button').nth(1),
  ).toBeVisible();
  await button(page, 'Use this folder').click();
}

export async function openFolder(page: Page, folder: string): Promise<void> {
  await button(page, 'Choose a folder on this computer').click();
  await pickFolder(page, folder);
  await expect(page.getByRole('list', { name: 'Files' })).toBeVisible();
}

export const chooseJob = (page: Page, title: string): Promise<void> =>
  page
    .getByRole('list', { name: /jobs$/ })
    .getByRole('button', { name: new RegExp(`^${title}`) })
    .click();

/** Presses a button, then the one of the same name that confirms it. */
export async function confirm(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await button(dialog(page), name).click();
}

/** Presses Tab until the control has the focus, so a control that the keyboard cannot reach fails the test. */
export async function tabTo(control: Locator): Promise<void> {
  await expect(control).toBeEnabled();
  const handle = await control.elementHandle();
  for (let presses = 0; presses < 100; presses++) {
    if (await handle?.evaluate((element) => element === document.activeElement)) return;
    await control.page().keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${control}.`);
}

export async function press(control: Locator): Promise<void> {
  await tabTo(control);
  await control.page().keyboard.press('Enter');
}
