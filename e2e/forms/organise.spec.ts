import { chooseJob, openFolder } from '../page/actions.ts';
import { expect, snapshot, test } from '../support/index.ts';
import { addCondition, apply, choose, fill, namesPreview, selfNamed, setChanged, undo } from './actions.ts';

test('the newest PDFs are copied into folders by month', async ({ page, app }) => {
  const before = selfNamed('a.pdf', 'b.PDF', 'c.pdf', 'd.txt');
  const folder = app.folder('Inbox', before);
  setChanged(folder, { 'a.pdf': '2024-01-10', 'b.PDF': '2024-03-10', 'c.pdf': '2024-02-10', 'd.txt': '2024-04-10' });
  await openFolder(page, folder);
  await chooseJob(page, 'Copy files');
  await fill(page, 'Folder to copy to', 'Recent');
  await choose(page, 'Sort into folders', 'by month last changed');
  await addCondition(page, 'By type or name');
  await fill(page, 'Type of file', 'pdf');
  await addCondition(page, 'Newest');
  await fill(page, 'How many files', '2');
  await apply(page, 'Copy files');
  expect(snapshot(folder)).toEqual({ ...before, 'Recent/2024-03/b.PDF': 'b.PDF', 'Recent/2024-02/c.pdf': 'c.pdf' });
});

test('archives dated before March are deleted but for an unticked one, and Undo brings them back', async ({
  page,
  app,
}) => {
  const before = selfNamed('log 2024-01-31.zip', 'log 2024-02-15.zip', 'log 2024-02-29.zip', 'log 2024-03-01.zip');
  const folder = app.folder('Archives', before);
  await openFolder(page, folder);
  await chooseJob(page, 'Delete files');
  await addCondition(page, 'The date in the name is before');
  await fill(page, 'The date in the name is before', '2024-03-01');
  await expect(namesPreview(page).getByText('Will be deleted')).toHaveCount(3);
  await page.getByRole('checkbox', { name: 'log 2024-02-15.zip' }).click();
  await expect(namesPreview(page)).toContainText('Left alone: log 2024-02-15.zip');
  await apply(page, 'Delete files');
  expect(snapshot(folder)).toEqual(selfNamed('log 2024-02-15.zip', 'log 2024-03-01.zip'));
  await undo(page);
  expect(snapshot(folder)).toEqual(before);
});
