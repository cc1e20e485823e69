import type { Locator, Page } from '@playwright/test';
import { snapshot } from '../../server/testing/files.ts';
import { addStep, apply, choose, control, fill, pick, step } from '../forms/actions.ts';
import { download, expect, expectAccessible, test } from '../support/index.ts';
import { button, chooseJob, dropFiles, goTo, headline, openFolder, press } from './actions.ts';

const table = (page: Page): Locator => page.getByRole('region', { name: /rows of /i });
const row = (page: Page, text: string): Locator => table(page).getByRole('row').filter({ hasText: text });
const menu = (page: Page): Locator => page.getByRole('dialog', { name: /^Column / });
const lines = (...rows: string[]): string => `${rows.join('\n')}\n`;

async function fromMenu(page: Page, column: string, choice: string): Promise<void> {
  await control(table(page), new RegExp(`^${column}`)).click();
  await expect(menu(page)).toContainText('different value');
  await control(menu(page), choice).click();
}

test('three exports and an unsubscribe list become one file in a template, and again next month', async ({
  page,
  app,
}) => {
  const crm = [
    'Ann,Lee,ann@example.com',
    'BOB,RAY,Bob Ray <BOB@example.com>',
    'Cy,Dean,cy.example.com',
    'Di,Fox,di@example.com',
  ];
  const folder = app.folder('May', {
    'crm.csv': lines('First name,Last name,Email', ...crm),
    'shop.csv': lines(
      'E-mail;Surname;Forename;Orders',
      'ANN@example.com ;Lee;Annie;2',
      "zoe@example.org;o'neil;zoë;1",
      'di@example.com;Fox;Ed;4',
    ),
    'webinar.csv': lines('Given name,Family name,Contact', 'Gus,Hall,gus@example.org', 'Hana,Ito,hana@example.org'),
    'unsubscribed.csv': lines('Email Address,When', 'Gus@Example.org,2024-05-01'),
  });
  const [template] = app.files({ 'audience.csv': 'Email Address,First Name,Last Name,Tags\n' });
  await openFolder(page, folder);
  await chooseJob(page, 'Combine files');
  await expect(control(page, 'Email in webinar.csv: Contact')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Yes, the same').click();
  await addStep(page, 'Remove people on a list');
  await expect(headline(page)).toHaveText('1 of 9 rows will be removed');
  // The table follows the headline, and until then has the list's column too.
  await expect(button(table(page), 'Email Address')).toBeHidden();
  await fromMenu(page, 'Email', 'Tidy the e-mail addresses');
  await expect(page.getByRole('tab', { name: '1 not tidied' })).toBeVisible();
  await fromMenu(page, 'Email', 'Remove duplicates');
  await expect(headline(page)).toHaveText('3 of 9 rows will be removed');
  await addStep(page, 'Tidy cells');
  await choose(step(page, 5), 'What to tidy', 'people’s names');

  await control(row(page, 'EdFox'), 'Keep this one').click();
  await expect(row(page, 'EdFox')).toContainText('Kept by you');
  await page.getByRole('tab', { name: '1 not tidied' }).click();
  await table(page).getByText('cy.example.com').dblclick();
  await page.getByRole('textbox', { name: 'Email in row 4' }).fill('cy@example.com');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: '1 not tidied' })).toBeHidden();

  await addStep(page, 'Fit a template');
  await control(page, 'Drop or pick the template').click();
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(template);
  await pick(control(page, 'Under Tags'), 'The same text');
  await fill(page, 'Text under Tags', 'news');
  await expect(row(page, 'Hana')).toContainText('news');
  const audience = (...people: string[]) =>
    lines('Email Address,First Name,Last Name,Tags', ...people.map((each) => `${each},news`));
  const zoe = "zoe@example.org,Zoë,O'Neil";
  await button(page, 'Save as recipe').click();
  await page.keyboard.type('Mailing');
  await page.keyboard.press('Enter');
  await apply(page, 'Save in this folder');
  expect(Buffer.from(snapshot(folder)['combined.csv'], 'latin1').toString().replace('\uFEFF', '')).toBe(
    audience(
      'ann@example.com,Ann,Lee',
      'bob@example.com,Bob,Ray',
      'cy@example.com,Cy,Dean',
      'di@example.com,Di,Fox',
      zoe,
      'di@example.com,Ed,Fox',
      'hana@example.org,Hana,Ito',
    ),
  );

  await goTo(page, 'Home');
  await dropFiles(
    page,
    app.files({
      'June/crm june.csv': lines('First name,Last name,Email', 'Jo,King,jo@example.com', crm[2], crm[3], crm[0]),
      'June/shop june.csv': lines(
        'Customer mail;Surname;Forename;Orders',
        "zoe@example.org;o'neil;zoë;3",
        'di@example.com;Fox;Ed;5',
      ),
      'June/unsubscribed.csv': lines('Email Address,When', 'ann@example.com,2024-06-01'),
    }),
  );
  await button(page, 'Mailing').click();
  await expect(control(page, 'Email in shop june.csv: Customer mail')).toBeVisible();
  await button(page, 'Yes, the same').click();
  await expect(headline(page)).toHaveText('2 of 6 rows will be removed');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
    'no longer in the files: “Ed, Fox, di@example.com”',
  );
  const { bytes } = await download(button(page, 'Download'));
  expect(bytes.toString().replace('\uFEFF', '')).toBe(
    audience('jo@example.com,Jo,King', 'cy@example.com,Cy,Dean', 'di@example.com,Di,Fox', zoe),
  );
});

test('finds a person, ticks exact values, corrects a cell and chooses columns, mostly by keyboard', async ({
  page,
  app,
}) => {
  const folder = app.folder('Club', {
    'a.csv': lines('id,Name,Status,Note', '007,Zoë Müller,Active,x', '008,Rob Ray,Inactive,y', '009,Cy,active ,z'),
    'b.csv': lines('id,Name,Status', '010,Al Muller,Lapsed'),
  });
  await openFolder(page, folder);
  await page.getByLabel('Search the rows').fill('muller');
  await expect(page.getByText('Found in other files')).toContainText('b.csv (1)');
  await expect(table(page).getByRole('row')).toHaveText([/Name/, /Zoë Müller/]);
  await page.getByLabel('Search the rows').clear();

  await expect(row(page, 'Rob Ray')).toBeVisible();
  await control(table(page), 'id').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(menu(page)).toContainText('4 rows in 2 files');
  await menu(page).getByLabel('Active 2').check();
  await expectAccessible(page);
  await press(button(menu(page), 'Keep only these'));
  await expect(headline(page)).toHaveText('2 of 4 rows will be removed from 2 files');
  await step(page).getByLabel('Lapsed 1').check();
  await expect(headline(page)).toHaveText('1 of 4 rows will be removed from 1 file');

  await button(table(page), 'Row 2').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'F2']) await page.keyboard.press(key);
  await page.getByRole('textbox', { name: 'Name in row 4' }).fill('Dean, Cy');
  await page.keyboard.press('Enter');

  await addStep(page, 'Choose columns');
  await page.getByLabel('Keep Status').uncheck();
  await press(button(page, 'Move Name up'));
  await expect(button(page, 'Move Name up')).toBeFocused();
  await control(page, 'Add a column with a fixed text').click();
  await page.keyboard.type('Club');
  await fill(page, 'Text in Club', 'Chess');
  await page.locator('.pick-grip').last().dragTo(page.locator('.pick-line').first());
  await expect(table(page).getByRole('columnheader')).toHaveText([
    'Row',
    'Club, new',
    'Name, moved',
    'id',
    'Note',
    'Status, removed',
    'Why',
  ]);
  await control(table(page), 'id').click();
  await fill(menu(page), 'New name', 'Member');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name of id')).toHaveValue('Member');
  await expect(control(table(page), /Member.*was id/)).toBeVisible();
  await expectAccessible(page);
  await apply(page, 'Replace originals');
  expect(Object.values(snapshot(folder)).map((bytes) => Buffer.from(bytes, 'latin1').toString())).toEqual([
    lines('Club,Name,Member,Note', 'Chess,Zoë Müller,007,x', 'Chess,"Dean, Cy",009,z'),
    lines('Club,Name,Member,Note', 'Chess,Al Muller,010,'),
  ]);
});
