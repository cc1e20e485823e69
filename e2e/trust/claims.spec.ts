import { addStep } from '../forms/actions.ts';
import { button, chooseJob, dropFiles } from '../page/actions.ts';
import { download, expect, test } from '../support/index.ts';

test('a comparison says which way it goes and what it counts, and an idle step is named', async ({ page, app }) => {
  await dropFiles(
    page,
    app.files({
      'November.csv': 'Email,Town,Phone\nann@example.com,Ely,-\nbo@example.com,Rye,-\n',
      'December.csv': 'Email,Town,Phone\nann@example.com,=Bath,+44 20 1234\n',
    }),
  );
  await chooseJob(page, 'Compare two files');
  const main = page.getByRole('main');
  await expect(main).toContainText('From November.csv to December.csv: 1 row removed and 1 row changed (in 2 cells).');
  const report = (await download(button(page, 'Download'))).bytes.toString();
  expect(report).toContain('before (November.csv),after (December.csv)');
  expect(report).toContain(`Ely,"'=Bath"\r\nchanged,ann@example.com,Phone,-,+44 20 1234\r\n`);
  await expect(main).toContainText('an apostrophe in front of 1 cell');
  await button(page, 'Swap them').click();
  await expect(main).toContainText('From December.csv to November.csv: 1 row added');

  await addStep(page, 'Keep the first rows');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
    'Step 1, “Keep the first rows”: No file has',
  );
});
