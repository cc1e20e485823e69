import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { chooseJob, confirm } from '../page/actions.ts';
import { expect } from '../support/index.ts';

/** A button whose name holds this text, since a blank's name ends with its value. */
export const control = (within: Page | Locator, name: string | RegExp): Locator => within.getByRole('button', { name });

export const step = (page: Page, number = 1): Locator =>
  page.getByRole('listitem', { name: new RegExp(`^Step ${number}:`) });

export const namesPreview = (page: Page): Locator => page.getByRole('region', { name: 'Names before and after' });

export async function addStep(page: Page, title: string): Promise<void> {
  await control(page, 'Add a step').click();
  await chooseJob(page, title);
}

/** Opens a blank or a link that offers choices, and takes one. */
export async function pick(opener: Locator, choice: string): Promise<void> {
  await opener.click();
  await control(opener.page().locator(':popover-open'), new RegExp(`^${choice}`)).click();
}

export const addRule = (page: Page, title: string): Promise<void> => pick(control(page, /add a rule/i), title);

export const addCondition = (page: Page, title: string): Promise<void> =>
  pick(control(page, /Choose only some|Narrow it down/), title);

export const choose = (within: Page | Locator, blank: string, label: string): Promise<string[]> =>
  within.getByRole('combobox', { name: blank, exact: true }).selectOption({ label });

export const fill = (within: Page | Locator, blank: string, text: string): Promise<void> =>
  within.getByRole('textbox', { name: blank }).fill(text);

export async function apply(page: Page, label: string): Promise<void> {
  await confirm(page, label);
  await expect(control(page, 'Undo')).toBeVisible();
}

export async function undo(page: Page): Promise<void> {
  await confirm(page, 'Undo');
  await expect(page.getByRole('heading', { name: 'This job was undone' })).toBeVisible();
}

/** Files that each hold their first name, so that their bytes show where each one went. */
export const selfNamed = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));

export function setChanged(folder: string, days: Record<string, string>): void {
  for (const [name, day] of Object.entries(days)) {
    const noon = new Date(`${day}T12:00`);
    fs.utimesSync(path.join(folder, name), noon, noon);
  }
}
