import { button, chooseJob, confirm, dialog, headline, openFolder } from '../page/actions.ts';
import { download, expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { choose, control, step } from './actions.ts';

const HEADER = 'Name,Phone,Address,Postcode\n';
const ROWS = [
  'Robert Smith,020 7946 0001,12 High Street,AB1 2CD\n',
  'Jane Smith,020 7946 0001,12 High Street,AB1 2CD\n',
  'P Natarajan,,4 Mill Ln,LS1 4XY\n',
  'Daniel Cole,0117 496 0003,9 Quay Road,BS1 5QQ\n',
  'Bob Smith,+44 20 7946 0001,12 High St,ab12cd\n',
  'Priya Natarajan,0113 496 0002,4 Mill Lane,LS1 4XY\n',
  'D Cole,,9 Quay Road,BS1 5QQ\n',
];

test('near matches are reviewed by keyboard and merged', async ({ page, app }) => {
  const folder = app.folder('Members', { 'members.csv': HEADER + ROWS.join('') });
  const summary = page.getByRole('region', { name: 'Summary' });
  await openFolder(page, folder);
  await chooseJob(page, 'Remove duplicates');
  await page.getByRole('checkbox', { name: 'Also find near matches' }).check();
  await step(page, 2).getByRole('checkbox', { name: 'Fill its blanks' }).check();
  await expect(page.getByText('Bob is short for Robert')).toBeVisible();
  await expect(summary).toContainText('2 likely matches will be left in until you decide.');

  await button(summary, 'Review').click();
  await expect(dialog(page)).toContainText('P may stand for Priya');
  await control(dialog(page), 'Name from row 7').click();
  await expect(dialog(page).getByRole('row', { name: /this stays/ })).toContainText(
    'Priya Natarajan0113 496 00024 Mill Ln',
  );
  await expectAccessible(page);
  await page.keyboard.press('s');
  await expect(dialog(page)).toContainText('Group 2 of 2. 1 left to decide.');
  await page.keyboard.press('s');
  await expect(dialog(page)).toContainText('0 left to decide.');
  await page.keyboard.press('b');
  await button(dialog(page), 'Take it back').click();
  await expect(dialog(page)).toContainText('1 left to decide.');
  await page.keyboard.press('d');
  await expect(button(dialog(page), 'Download the groups')).toBeEnabled();
  const groups = await download(button(dialog(page), 'Download the groups'));
  expect(groups.bytes.toString()).toMatch(/decided,members.csv,8,stays,.*D Cole/);
  await button(dialog(page), 'Back to the preview').click();
  await expect(headline(page)).toContainText('2 of 7 rows');
  await expect(summary).not.toContainText('likely');

  await confirm(page, 'Replace originals');
  await expect(control(page, 'Undo')).toBeVisible();
  const merged = 'Priya Natarajan,0113 496 0002,4 Mill Ln,LS1 4XY\n';
  expect(snapshot(folder)['members.csv']).toBe([HEADER, ROWS[0], ROWS[1], merged, ROWS[3], ROWS[6]].join(''));
});

test('a list of names and addresses removes its people and not their families', async ({ page, app }) => {
  const list = 'Name,Street,Zip\nMr Rob Smith,12 High St,AB1 2CD\nPriya Natarjan,4 Mill Lane,LS1 4XY\n';
  await openFolder(page, app.folder('Members', { 'members.csv': HEADER + ROWS.join(''), 'do-not-mail.csv': list }));
  await chooseJob(page, 'Remove people on a list');
  await page.getByRole('checkbox', { name: /Also find near matches Compares whole names/ }).click();
  await expect(headline(page)).toContainText('3 of 7 rows');
  await button(step(page), 'Options').click();
  await expect(page.getByRole('combobox', { name: 'What Zip holds' }).locator(':checked')).toHaveText('Postcode');
  await choose(page, 'What Phone holds', 'Not compared');
  await expect(step(page)).toContainText('Compares Name, Address and Postcode.');
  await button(step(page), 'Review the matches').click();
  await button(dialog(page), 'Accept all the rest').click();
  await expect(headline(page)).toContainText('4 of 7 rows');
});
