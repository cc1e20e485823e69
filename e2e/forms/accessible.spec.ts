import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { chooseJob, openFolder } from '../page/actions.ts';
import { expect, expectAccessible, test } from '../support/index.ts';
import { addRule, addStep, choose, control, fill, step } from './actions.ts';

const FILES = {
  'people_R1.csv': 'Email,Joined,Spent\nana@example.org,01/03/2024,5\nbo@example.org,02/01/2024,7\n',
  'people_R2.csv': 'Email,Spent\nana@example.org,6\n',
  'unsubscribed.csv': 'Date,Address\n2024-01-05,bo@example.org\n',
};

test.use({ viewport: { width: 1024, height: 860 } });

/** axe checks the contrast only of what is in view. */
const showAll = (page: Page, height: number): Promise<void> => page.setViewportSize({ width: 1024, height });

async function openOptions(page: Page): Promise<void> {
  const closed = page.getByRole('button', { name: 'Options', exact: true });
  while ((await closed.count()) > 0) await closed.first().click();
}

/** Opens a picker once for each of its choices, and takes them all. */
async function pickAll(page: Page, opener: RegExp, choiceAt: (round: number) => number): Promise<void> {
  const choices = page.locator(':popover-open').getByRole('button');
  for (let round = 0, rounds = 1; round < rounds; round++) {
    await control(page, opener).click();
    await expect(choices.first()).toBeFocused();
    if (round === 0) rounds = await choices.count();
    await choices.nth(choiceAt(round)).click();
  }
}

test('the forms for rows are accessible', async ({ page, app }) => {
  await openFolder(page, app.folder('People', FILES));
  await chooseJob(page, 'Remove people on a list');
  for (const job of ['Keep the first', 'Remove duplicates', 'Remove unwanted', 'Sort rows', 'Find and replace']) {
    await addStep(page, job);
  }
  await control(page, 'Then by another column').click();
  await expect(page.getByLabel('Text to find', { exact: true })).toBeVisible();
  await control(page.getByRole('list', { name: 'Files' }), 'people_R2.csv').click();
  await expect(control(page, 'Joined in people_R2.csv')).toBeVisible();
  await openOptions(page);
  await showAll(page, 2200);
  await control(page, 'Column to check').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await showAll(page, 860);
  await control(page, /^The list:/).click();
  await expect(page.getByRole('list', { name: 'Your files' })).toBeVisible();
  await expectAccessible(page);
});

test('the forms that make new files are accessible, and Run explains how to allow a program', async ({ page, app }) => {
  await openFolder(page, app.folder('People', FILES));
  await chooseJob(page, 'Combine files');
  await choose(page, 'Which files go together', 'pairs such as x_R1 and x_R2');
  await expect(page.getByRole('list', { name: 'Groups' })).toContainText('people_R1.csv and people_R2.csv');
  await expectAccessible(page);
  // Counting words and finding broken rows share their form with making a list, as copying does with moving.
  for (const job of ['Split into', 'Look for', 'Make a list', 'Compare']) {
    await addStep(page, job);
    await expect(step(page).getByRole('textbox').first()).toBeVisible();
    await openOptions(page);
    await expectAccessible(page);
  }
  await addStep(page, 'Run a program');
  const programs = path.join(app.dataFolder, 'programs.json');
  await expect(step(page)).toContainText(programs);
  await expectAccessible(page);
  fs.writeFileSync(programs, JSON.stringify({ Version: { command: [process.execPath, '--version'] } }));
  await control(page, 'Look again').click();
  await expect(page.getByRole('combobox', { name: 'Program' })).toHaveText('Version');
  await expectAccessible(page);
});

test('the forms for files, with every rule and every way of choosing, are accessible', async ({ page, app }) => {
  await openFolder(page, app.folder('People', FILES));
  await chooseJob(page, 'Rename files');
  await expect(page.getByLabel('be called?')).toBeVisible();
  await addStep(page, 'Move files');
  await expect(page.getByLabel('Folder to move to')).toBeVisible();
  await expectAccessible(page);
  await control(page, 'Remove step 2').click();

  await addRule(page, 'Keep or reorder parts');
  await control(page, '1 people').click();
  await expect(page.getByRole('tab', { name: 'Problems (2)' })).toBeVisible();
  await pickAll(page, /add a rule/i, (round) => round);
  await expect(page.getByRole('dialog', { name: 'Use a spreadsheet’s columns' })).toBeVisible();
  await page.keyboard.press('Escape');
  await openOptions(page);
  await showAll(page, 3800);
  await expectAccessible(page);
  await showAll(page, 860);
  await control(page, 'Type another name for people_R1.csv').click();
  await fill(page.getByRole('dialog'), 'be called?', 'first');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await control(page, 'Remove step 1').click();
  await chooseJob(page, 'Delete files');
  await pickAll(page, /Choose only some|Narrow it down/, () => 0);
  await showAll(page, 2400);
  await expectAccessible(page);
});
