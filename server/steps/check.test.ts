import { expect, test } from 'vitest';
import { latin1, reportRows, shownRows } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';

const CHECK = { op: 'check', output: 'out.csv' } as const;
const TORN = 'id,v\n1,a\n2\n3,"never closed\n4,d\n';

test('reports every flaw and every damaged file, and can still be applied', async () => {
  const files = {
    'a.csv': latin1('id,v\n1,"a\nb"\n2,"c"d\n3,\xff\n4,e,f\n'),
    'b.csv': TORN,
    'c.xlsx': 'PK\x03\x04 and no more of a workbook',
    'd.csv': '',
    'e.csv': 'id,v\n1,a\n',
  };
  const job = await planned(files, { read: { encoding: 'utf-8', delimiter: ',' }, steps: [CHECK] });
  expect(reportRows(job).map(String)).toEqual([
    'a.csv,4,stray-quote',
    'a.csv,5,bad-bytes',
    'a.csv,6,uneven-row',
    'b.csv,3,uneven-row',
    'b.csv,4,unclosed-quote',
    'c.xlsx,,bad-workbook',
    'd.csv,,empty-file',
  ]);
  expect(shownRows(job, 'out.csv', true)[2].slice(3)).toEqual(['5', '3', '2']);
  expect(job.diff('b.csv', 'all').map(({ cells }) => cells)).toContainEqual(['2']);
  expect(job.plan.summary).toMatchObject({ files: { unchanged: 5, created: 1 }, rowsIn: 5 });
});

test('says each problem in words, if asked', async () => {
  const job = await planned({ 'a.csv': 'id,v\n1,a\n2,b\n3\n' }, { steps: [{ ...CHECK, inWords: true }] });
  expect(reportRows(job)).toEqual([['a.csv', '4', 'uneven-row', 'Too few cells: 1 instead of 2']]);
});

test('after row steps names the lines of the source, and the files that those steps could not read', async () => {
  const files = { 'a.csv': 'id,v\n1,a\n1,a\n2,b\n3\n', 'b.csv': TORN };
  const job = await planned(files, { steps: [{ op: 'dedupe' }, CHECK] });
  expect(reportRows(job).map(String)).toEqual(['a.csv,5,uneven-row', 'b.csv,4,unclosed-quote']);
});
