import type { Locator, Page } from '@playwright/test';
import type { Files } from '../../server/testing/files.ts';
import { chooseJob, openFolder } from '../page/actions.ts';
import { type App, asBytes, expect } from '../support/index.ts';

export const SAVE = 'Save in this folder';

export const preview = (page: Page): Locator => page.getByRole('region', { name: 'The chosen file' });

/** Opens a folder of these files, chooses a job for it, and gives the folder. */
export async function start(page: Page, app: App, files: Files, job: string): Promise<string> {
  const folder = app.folder('Work', files);
  await openFolder(page, folder);
  await chooseJob(page, job);
  return folder;
}

export const expectRows = (page: Page, table: string, rows: RegExp[]): Promise<void> =>
  expect(page.getByRole('region', { name: table, exact: true }).locator('tbody tr[aria-rowindex]')).toHaveText(rows);

/** The bytes of a report with these lines. */
export const report = (...lines: string[]): string => asBytes(`\uFEFF${lines.join('\r\n')}\r\n`);
