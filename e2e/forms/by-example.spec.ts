import { button, chooseJob, dialog, openFolder } from '../page/actions.ts';
import { expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { apply, control, fill, namesPreview, selfNamed, step } from './actions.ts';

test('a name that one example leaves open is marked and asked about', async ({ page, app }) => {
  const folder = app.folder('Staff', selfNamed('Ann Lee.txt', 'Bo van Dam.txt', 'Cy Ray.txt'));
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  await fill(page, 'What should “Ann Lee.txt” be called?', 'Lee, A');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/on a guess\. Check/)).toBeVisible();
  await button(step(page), 'van Dam, B.txt').click();
  await expect(namesPreview(page).getByRole('tab', { name: 'Problems (0)' })).toBeVisible();
  await apply(page, 'Rename files');
  expect(Object.keys(snapshot(folder)).sort()).toEqual(['Lee, A.txt', 'Ray, C.txt', 'van Dam, B.txt']);
});

test('a column is added by example', async ({ page, app }) => {
  const folder = app.folder('List', { 'a.csv': 'id,name\n1,"Lee, Ann"\n2,"van Dam, Bo"\n3,"Ray, Cy"\n' });
  await openFolder(page, folder);
  await chooseJob(page, 'Add a column by example');
  await expect(page.getByLabel('New value for row 1')).toBeFocused();
  await page.keyboard.type('A. Lee');
  await expect(page.getByLabel('New value for row 3')).toHaveAttribute('placeholder', 'C. Ray');
  await expectAccessible(page);
  await fill(dialog(page), 'New value for row 2', 'B. van Dam');
  await control(page, 'Fill in all rows like this').click();
  await expect(step(page)).toContainText('up to the first “, ”');
  await fill(page, 'Name of the new column', 'short');
  await expect(page.getByRole('columnheader', { name: /short/ })).toBeVisible();
  await apply(page, 'Replace originals');
  expect(snapshot(folder)['a.csv']).toBe(
    'id,name,short\n1,"Lee, Ann",A. Lee\n2,"van Dam, Bo",B. van Dam\n3,"Ray, Cy",C. Ray\n',
  );
});
