import { expect, test } from 'vitest';
import { latin1, reportRows, tinyBudget, utf16, workbookOf } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';

const WORDS = { steps: [{ op: 'words' as const, output: 'out.csv' }] };

test('counts words across encodings and workbooks, with ties in alphabetical order', async () => {
  const files = {
    'a.txt': latin1('Zoë zog über 42 Äpfel'),
    'b.txt': utf16('ZOE\u0308, हिन्दी'),
    'c.xlsx': await workbookOf([['Bir\u00ADnen'], ['zoë']]),
    'd.txt': '',
  };
  const job = await planned(files, WORDS);
  expect(reportRows(job).map(String)).toEqual(['zoë,3', 'äpfel,1', 'birnen,1', 'über,1', 'zog,1', 'हिन्दी,1']);
  expect(job.item('out.csv')?.report).toMatchObject({ total: 8 });
});

test('gives the same counts when the words do not fit in memory', async () => {
  const spelled = (number) => String(number).replace(/\d/g, (digit) => 'abcdéfghij'[digit]);
  const files = { 'a.txt': Array.from({ length: 6000 }, (_, at) => spelled((at * at) % 1999)).join(' ') };
  const spilled = reportRows(await planned(files, WORDS, { budget: tinyBudget() }));
  expect(spilled).toHaveLength(1000);
  expect(spilled).toEqual(reportRows(await planned(files, WORDS)));
});
