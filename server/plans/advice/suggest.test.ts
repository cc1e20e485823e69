import fs from 'node:fs';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { suggest } from './suggest.ts';

async function suggestionsFor(files) {
  const [folder, scratchFolder] = [typeof files === 'string' ? files : tempFolder(files), tempFolder()];
  const suggestions = await suggest(
    { source: { folder } },
    { reach: { roots: [folder], dataFolder: scratchFolder }, scratchFolder },
  );
  expect(fs.readdirSync(scratchFolder)).toEqual([]);
  return suggestions;
}

const words = (suggestions) => suggestions.map(({ text, count }) => text.replace('{count}', count));

test('offers a list, repeats and invalid addresses, with the figures that the steps give', async () => {
  const files = {
    'a.csv': 'id,Email\n1,a@x.test\n2,A@x.test\n3,b@x.test\n4,nobody\n',
    'Unsubscribed.csv': 'when,address\n2024-01-01,a@x.test\n',
  };
  const suggestions = await suggestionsFor(files);
  expect(words(suggestions)).toEqual([
    'Unsubscribed.csv looks like a list to remove: 2 rows are on it.',
    '1 repeated e-mail address.',
    '1 row has no valid e-mail address.',
  ]);
  for (const { step, count, sampled } of suggestions) {
    expect([(await planned(files, { steps: [step] })).diff('a.csv').length, sampled]).toEqual([count, false]);
  }
});

test('offers to combine files that have the same columns in any order', async () => {
  expect(words(await suggestionsFor({ 'a.csv': 'id,town\n1,Ely\n', 'b.csv': 'Town;ID\nRye;2\n' }))).toEqual([
    'These 2 files have the same columns.',
  ]);
});

test('offers to tidy what is untidy in columns that go by different names, and nothing once that is done', async () => {
  const folder = tempFolder({
    'a.csv':
      'Full name,Email,Joined,Paid,Zip\nANN LEE,ann@gmial.com,25/12/2023,£5.00,10001\nZoÃ« Ray ,z@x.test,26/12/2023,£7.00,2138\n',
    'b.csv': 'Name;E-mail;Joined;Paid;Zip\nBob Ray;b@x.test;2024-01-02;7,50;94105\n',
  });
  const suggestions = await suggestionsFor(folder);
  expect(suggestions.map(({ step }) => step.how).join()).toBe('garbled,email,date,number,pad,name,spaces');
  expect(suggestions[2].text).toBe('“Joined” is written in several ways, such as “2024-01-02” and “25/12/2023”.');
  const steps = suggestions.map(({ step }) => ({ ...step, domains: { 'gmial.com': 'gmail.com' } }));
  await (
    await planned(folder, {
      steps,
      sameColumns: [
        ['Full name', 'Name'],
        ['Email', 'E-mail'],
      ],
    })
  ).apply();
  expect(await suggestionsFor(folder)).toEqual([]);
});

test('offers a master list to look in, a template to fit, and totals', async () => {
  const files = {
    'jan.csv': `Supplier,Amount\n${Array.from({ length: 20 }, (_, at) => `${['Oak', 'Elm'][at % 2]},${at}.50\n`).join('')}`,
    'master.csv': 'Vendor,Account\nOak,001\nElm,002\n',
    'import.csv': 'Supplier name;Memo;Amount\r\n',
  };
  const suggestions = await suggestionsFor(files);
  expect(words(suggestions)).toEqual([
    'master.csv has the “Account” for each “Supplier”.',
    'import.csv looks like a template.',
    '“Amount” can be added up for each “Supplier”.',
  ]);
  const job = await planned(files, { steps: suggestions.slice(0, 2).map(({ step }) => step) });
  expect((await job.apply())['jan.csv']).toMatch(/^Supplier name;Memo;Amount\r\nOak;;0.50\r\n/);
});

test('finds no fault with a total for having no address', async () => {
  const rows = 'Name,Email,Paid\nAnn,a@x.test,10\nBob,b@x.test,20\nCy,c@x.test,5\nDi,d@x.test,1\n';
  const isOffered = async (last) =>
    words(await suggestionsFor({ 'a.csv': rows + last }))
      .join()
      .includes('no valid');
  expect([await isOffered('Total,,36\n'), await isOffered('Ed,,3\n')]).toEqual([false, true]);
});

test('says when a figure comes from a sample', async () => {
  expect(await suggestionsFor({ 'a.csv': `id,note\n${`1,${'x'.repeat(500)}\n`.repeat(20_000)}` })).toMatchObject([
    { sampled: true, step: { op: 'dedupe' } },
  ]);
});

test('offers to date photos, and nothing for files that are tidy or damaged', async () => {
  expect(words(await suggestionsFor({ 'IMG_0001.JPG': '', 'DSC01234.jpg': '' }))).toEqual([
    '2 photos still have the camera’s names.',
  ]);
  expect(await suggestionsFor({ 'a.csv': 'id,v\n1,a\n', 'b.csv': 'id,w\n1,"a\n', 'c.xlsx': 'no' })).toEqual([]);
});
