import { addCondition, apply, control, fill, step } from '../forms/actions.ts';
import { button, chooseJob, dialog, headline, openFolder } from '../page/actions.ts';
import { expect, snapshot, test } from '../support/index.ts';

test('an unfinished condition holds up a delete, and a size may have decimals', async ({ page, app }) => {
  const sized = (kilobytes: number) => 'x'.repeat(kilobytes * 1000);
  const small = { 'a.log': sized(1000), 'b.log': sized(1400) };
  const folder = app.folder('Logs', { ...small, 'c.log': sized(1600), 'd.log': sized(2000) });
  await openFolder(page, folder);
  await chooseJob(page, 'Delete files');
  const everything = page.getByText('Every file here would be deleted');
  await expect(everything).toBeVisible();

  const asks = async (prompt: RegExp) => {
    await expect(headline(page)).toHaveText(prompt);
    await expect(button(page, 'Delete files')).toBeDisabled();
  };
  for (const [condition, prompt] of [
    ['Tick them myself', /Tick the files/],
    ['Named on a list', /Choose the list/],
  ] as const) {
    await addCondition(page, condition);
    await asks(prompt);
    await button(page, 'Fill in that condition, or remove it').click();
    await control(dialog(page), 'Remove the condition').click();
    await button(page, 'Done').click();
  }
  await addCondition(page, 'Last changed before');
  await step(page).getByLabel('Last changed before', { exact: true }).pressSequentially('02302021');
  await asks(/a date that exists/);
  await control(page, 'Remove the condition').click();

  await addCondition(page, 'Larger than');
  for (const size of ['1.5', '1,5']) {
    await fill(page, 'Larger than', 'big');
    await asks(/Type a size/);
    await fill(page, 'Larger than', size);
    await expect(headline(page)).toHaveText('2 files will be deleted');
  }
  await expect(everything).toBeHidden();
  await apply(page, 'Delete files');
  expect(Object.keys(snapshot(folder))).toEqual(Object.keys(small));
});
