import type { Page } from '@playwright/test';
import { addStep, choose, control, fill, pick, step } from '../forms/actions.ts';
import { preview } from '../outputs/actions.ts';
import { button, chooseJob, dialog, goTo, openFolder } from '../page/actions.ts';
import { download, drop, expect, expectAccessible, test, unzip } from '../support/index.ts';
import { invoicesOf, plainAmount, SUPPLIERS, suppliersFiles } from './suppliers.ts';

const HEADER = 'Account;Invoice no;Date;Amount;Ledger\r\n';
const bySupplier = (month: number) => Array.from({ length: SUPPLIERS }, (_, supplier) => invoicesOf(supplier, month));

function partsFor(month: number): Record<string, string> {
  const two = (number: number) => String(number).padStart(2, '0');
  const lines = bySupplier(month)
    .flat()
    .map(
      ({ account, number, day, cents }) =>
        `${account};${number};2026-${two(month)}-${two(day)};${plainAmount(cents)};AP\r\n`,
    );
  return Object.fromEntries(
    [0, 1, 2].map((part) => [`import-${part + 1}.csv`, HEADER + lines.slice(part * 100, part * 100 + 100).join('')]),
  );
}

async function saveAs(page: Page, name: string): Promise<void> {
  await button(page, 'Save as recipe').click();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await expect(page.getByText(`Saved as “${name}”`)).toBeVisible();
}

test('thirty suppliers’ files become an import in parts, and totals, this month and the next', async ({
  page,
  app,
}) => {
  const open = async (month: number) => {
    await goTo(page, 'Home');
    await openFolder(page, app.folder(`Month ${month}`, suppliersFiles(month)));
  };
  await open(3);
  await button(page, 'Look it up').click();
  await expect(step(page, 1)).toContainText('29 entries');
  await control(page, 'Show them: 8 rows have no match in master.csv').click();
  await expect(dialog(page)).toContainText('INV-3297');
  const unmatched = await download(button(page, 'Download all rows to check'));
  expect(unmatched.bytes.toString()).toContain('supplier 30.csv,2,Has no match in master.csv,Müller 30 Ltd,INV-3290');
  await page.keyboard.press('Escape');
  await button(page, 'Make the dates alike').click();
  await expect(step(page, 2)).toContainText('Some dates can be read both ways');
  await choose(page, '03/04/2021 means', '3 April (day first)');
  await button(page, 'Make the amounts alike').click();
  await addStep(page, 'Combine files');
  await fill(page, 'Name of the new file', 'import.csv');
  await addStep(page, 'Fit a template');
  await drop(control(page, 'Drop or pick the template'), app.files({ 'ledger.csv': HEADER }));
  await pick(control(page, 'Under Ledger'), 'The same text');
  await fill(page, 'Text under Ledger', 'AP');
  await addStep(page, 'Split into smaller files');
  await fill(page, 'Rows in each file', '100');
  await expect(page.getByRole('list', { name: 'Files' })).toContainText('import-3.csv');
  await expectAccessible(page);
  expect(await unzip((await download(button(page, 'Download'))).bytes)).toEqual(partsFor(3));
  await saveAs(page, 'Ledger import');

  await open(4);
  await button(page, 'Ledger import').click();
  await expect(page.getByRole('list', { name: 'Files' })).toContainText('import-3.csv');
  expect(await unzip((await download(button(page, 'Download'))).bytes)).toEqual(partsFor(4));

  await open(4);
  await chooseJob(page, 'Totals by group');
  await button(page, 'Leave that file out').click();
  await expect(preview(page)).toContainText('240 rows in 30 groups');
  await expectAccessible(page);
  await saveAs(page, 'Supplier totals');

  await open(3);
  await button(page, 'Supplier totals').click();
  await expect(preview(page).getByRole('region', { name: 'Largest by Amount' })).toContainText('Müller 30 Ltd');
  const totals = (await download(button(page, 'Download'))).bytes.toString().toLowerCase().trim().split('\r\n');
  const sumOf = (invoices: { cents: number }[]) => plainAmount(invoices.reduce((sum, { cents }) => sum + cents, 0));
  expect(totals.slice(1)).toEqual(
    bySupplier(3).map((invoices) => `${invoices[0].supplier.toLowerCase()},8,${sumOf(invoices)}`),
  );
});
