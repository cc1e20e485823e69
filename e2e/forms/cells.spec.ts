import { preview, start } from '../outputs/actions.ts';
import { button, chooseJob, dialog } from '../page/actions.ts';
import { download, drop, expect, expectAccessible, test } from '../support/index.ts';
import { addStep, choose, control, pick, step } from './actions.ts';

test('contacts are tidied, and saved as the template is', async ({ page, app }) => {
  const contacts =
    '\uFEFFName,Email,Phone\r\n"de Vries, Ann",ANN@gmial.com,020 7946 0001\r\nDr Bo Birch,bo@gmail.com,ask\r\n';
  await start(page, app, { 'contacts.csv': contacts }, 'Split a column');
  await expect(preview(page)).toContainText('Birch');
  await addStep(page, 'Tidy cells');
  await choose(step(page, 2), 'What to tidy', 'e-mail addresses');
  await page.getByRole('checkbox', { name: 'gmial.com to gmail.com' }).check();
  await addStep(page, 'Tidy cells');
  await choose(step(page, 3), 'What to tidy', 'phone numbers');
  await choose(page, 'Country', 'United Kingdom');
  await expect(control(page, 'Show them: 1 row has something other than one phone number')).toBeVisible();
  await control(page, 'Add a step').click();
  await dialog(page).getByRole('searchbox').fill('join');
  await chooseJob(page, 'Join columns');
  await expect(preview(page)).toContainText('Ann de Vries');
  await expect(button(page, 'Download')).toBeEnabled();
  await expectAccessible(page);
  await addStep(page, 'Fit a template');
  await drop(control(page, 'Drop or pick the template'), app.files({ 'crm.csv': 'Surname;Full name;E-mail;Phone\n' }));
  await expect(step(page, 5)).toContainText('Saved with semicolons, as plain UTF-8');
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(
    'Surname;Full name;E-mail;Phone\nde Vries;Ann de Vries;ann@gmail.com;+442079460001\nBirch;Bo Birch;bo@gmail.com;ask\n',
  );
});

test('rows in a range of amounts are downloaded in another encoding, then added up', async ({ page, app }) => {
  const orders = 'Town,Amount\nKöln,"1,250"\nEly,7\nKöln,40\nRye,none\n';
  await start(page, app, { 'orders.csv': orders }, 'Remove unwanted rows');
  await pick(control(page, 'Column to test'), 'Amount');
  await choose(page, 'Test', 'is an amount in a range');
  await page.getByLabel('Largest amount').fill('10');
  await choose(page, '1,234 means', 'over a thousand');
  await expect(control(page, 'Show them')).toBeVisible();
  await button(page, 'More downloads').click();
  await control(page, 'As CSV with').click();
  await choose(dialog(page), 'Encoding', 'Western European (ANSI)');
  await expectAccessible(page);
  const { bytes } = await download(button(dialog(page), 'Download'));
  expect(bytes.toString('latin1')).toBe('Town;Amount\nKöln;1,250\nKöln;40\nRye;none\n');
  await addStep(page, 'Totals by group');
  await choose(step(page, 2), '1,234 means', 'over a thousand');
  await expect(preview(page)).toContainText('Amount comes to 1,290');
  await page.getByRole('tab', { name: 'Not added (1)' }).click();
  await expect(preview(page)).toContainText('none');
});
