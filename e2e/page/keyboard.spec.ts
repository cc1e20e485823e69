import { expect, snapshot, test } from '../support/index.ts';
import { button, dialog, headline, people, press, tabTo } from './actions.ts';

test('suppresses, dedupes and truncates by keyboard alone, in a window zoomed to 200%', async ({ page, app }) => {
  // 1,024 pixels at 200%.
  await page.setViewportSize({ width: 512, height: 384 });
  const folder = app.folder('Mail', {
    'members.csv': people(6).replace('Person 3,', 'Gone,out@example.com\nAgain,P1@example.com\nPerson 3,'),
    'unsubscribed.csv': 'Email\nout@example.com\n',
  });
  const addStep = async (title: RegExp) => {
    await press(button(page, 'Add a step'));
    await press(button(dialog(page), title));
  };

  await press(button(page, 'Choose a folder on this computer'));
  await press(button(dialog(page), /Documents/));
  await press(button(dialog(page), 'Mail'));
  await expect(dialog(page)).toContainText('2 files here');
  await press(button(page, 'Use this folder'));
  await expect(page.getByRole('list', { name: 'Files' })).toBeVisible();

  await press(button(page, /^Remove people on a list/));
  await expect(headline(page)).toHaveText('1 of 8 rows will be removed from 1 file');
  await addStep(/^Remove duplicates/);
  await expect(headline(page)).toHaveText('2 of 8 rows will be removed from 1 file');
  await addStep(/^Keep the first rows/);
  await tabTo(page.getByLabel('Rows to keep'));
  await page.keyboard.type('4');
  await expect(headline(page)).toHaveText('4 of 8 rows will be removed from 1 file');

  await tabTo(page.getByRole('tab', { name: 'Changes' }));
  await page.keyboard.press('ArrowRight');
  await press(button(page, 'Row 4, removed'));
  await expect(dialog(page)).toContainText('out@example.com');
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(512);

  await press(button(page, 'Replace originals'));
  await press(button(dialog(page), 'Replace originals'));
  await expect(button(page, 'Undo')).toBeVisible();
  expect(snapshot(folder)['members.csv']).toBe(people(4));
});
