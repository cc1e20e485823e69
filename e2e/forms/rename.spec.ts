import { chooseJob, openFolder, press, tabTo } from '../page/actions.ts';
import { expect, snapshot, test } from '../support/index.ts';
import { addRule, apply, choose, control, fill, namesPreview, selfNamed, setChanged, step, undo } from './actions.ts';

test('files are renamed by keyboard alone, with one unticked and one named by hand', async ({ page, app }) => {
  const folder = app.folder('Daily', selfNamed('MON_a.txt', 'MON_b.txt', 'MON_c.txt'));
  const { keyboard } = page;
  await press(control(page, 'Choose a folder on this computer'));
  await tabTo(page.getByLabel('Or paste a folder’s address'));
  await keyboard.insertText(folder);
  await keyboard.press('Enter');
  await expect(page.getByText('3 files here')).toBeVisible();
  await press(control(page, 'Use this folder'));
  await expect(page.getByRole('heading', { name: 'What would you like to do?' })).toBeVisible();
  await press(control(page, /^Rename files/));

  await press(control(page, 'Or add a rule yourself'));
  await expect(control(page, /^Replace or remove text/)).toBeFocused();
  await keyboard.press('Enter');
  await expect(page.getByLabel('Text to find', { exact: true })).toBeFocused();
  await keyboard.type('mon');
  await keyboard.press('Tab');
  await keyboard.type('TUE');
  await expect(namesPreview(page).getByRole('insertion')).toHaveText(['TUE', 'TUE', 'TUE']);

  await tabTo(page.getByRole('checkbox', { name: 'MON_a.txt' }));
  await keyboard.press('Space');
  await keyboard.press('Tab');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await keyboard.type('summary');
  await keyboard.press('Enter');
  await expect(control(page, /^summary\.txt/)).toBeFocused();

  await press(control(page.getByRole('region', { name: 'Finish' }), 'Rename files'));
  await press(control(page.getByRole('dialog'), 'Rename files'));
  await expect(control(page, 'Undo')).toBeVisible();
  expect(snapshot(folder)).toEqual({ 'MON_a.txt': 'MON_a.txt', 'summary.txt': 'MON_b.txt', 'TUE_c.txt': 'MON_c.txt' });
});

test('rules run in the order shown, and files that share a stem get one number', async ({ page, app }) => {
  const before = selfNamed('oak_x_10.jpg', 'oak_x_10.xmp', 'oak_x_2.jpg');
  const folder = app.folder('Trees', before);
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  await addRule(page, 'Number the files');
  await choose(page, 'Digits in the number', '01');
  await addRule(page, 'Keep or reorder parts');
  await control(page, '3 ').click();
  await control(page, '1 oak').click();
  await control(page, 'Move rule 2 up').click();
  await control(step(page), 'Options').click();
  await page.getByLabel('Keep files that share a name together').check();
  await apply(page, 'Rename files');
  expect(snapshot(folder)).toEqual({
    '2_oak 01.jpg': 'oak_x_2.jpg',
    '10_oak 02.jpg': 'oak_x_10.jpg',
    '10_oak 02.xmp': 'oak_x_10.xmp',
  });
  await undo(page);
  expect(snapshot(folder)).toEqual(before);
});

test('photos are named by the date in their names, and two of one minute are numbered', async ({ page, app }) => {
  const [first, second, third] = [
    'Photo Jul 04, 5 49 44 PM.jpg',
    'Photo Jul 04, 5 49 58 PM.jpg',
    'Photo Dec 24, 9 05 00 AM.jpg',
  ];
  const folder = app.folder('Photos', selfNamed(first, second, third));
  setChanged(folder, { [first]: '2015-07-04', [second]: '2015-07-04', [third]: '2016-12-24' });
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  await addRule(page, 'Rewrite the date in the name');
  await choose(page, 'How to write the date', '2015-07-24 1749');
  await page.getByLabel('Keep the rest of the name').uncheck();
  await control(page, 'Number them').click();
  await apply(page, 'Rename files');
  expect(snapshot(folder)).toEqual({
    '2015-07-04 1749.jpg': first,
    '2015-07-04 1749 (2).jpg': second,
    '2016-12-24 0905.jpg': third,
  });
});

test('one example gives rules, a second corrects them, and one that fits none is refused', async ({ page, app }) => {
  const folder = app.folder('Scans', selfNamed('scan_alder_1.pdf', 'scan_birch_7.pdf', 'scan_cedar_12.pdf'));
  const teach = async (path: string, name: string): Promise<void> => {
    await control(page, `Type another name for ${path}`).click();
    await fill(page.getByRole('dialog'), 'be called?', name);
    await control(page, 'Update the preview').click();
  };
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  await fill(page, 'What should “scan_alder_1.pdf” be called?', 'Alder 1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('listitem', { name: 'Rule 1' })).toBeVisible();

  // “1” was the file's own number and its place alike. The second example says which was meant.
  await expect(control(page, /^Birch 7\.pdf/)).toBeVisible();
  await teach('scan_birch_7.pdf', 'Birch 2');
  await expect(page.getByText('Worked out from 2 examples')).toBeVisible();

  await teach('scan_cedar_12.pdf', 'Quick.txt');
  await expect(page.getByText('Nothing general gives both this name and your earlier ones')).toBeVisible();
  await control(page, 'Cancel').click();
  await apply(page, 'Rename files');
  expect(snapshot(folder)).toEqual({
    'Alder 1.pdf': 'scan_alder_1.pdf',
    'Birch 2.pdf': 'scan_birch_7.pdf',
    'Cedar 3.pdf': 'scan_cedar_12.pdf',
  });
});
