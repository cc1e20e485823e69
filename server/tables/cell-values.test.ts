import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import { rowsXml, savedXlsx, xlsxParts, zipOf } from '../testing/workbooks.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { Scratch } from '../work/scratch.ts';
import { openTable } from './open-table.ts';
import { scanFile } from './scan-file.ts';

async function cellOf(value, format, date1904 = false) {
  const { location } = await savedXlsx({
    sheets: [{ rows: rowsXml([[[value, 1], 'x']]) }],
    formats: [format],
    date1904,
  });
  const options = { read: { header: false }, scratch: new Scratch(tempFolder()), progress: NO_PROGRESS };
  const [batch] = scanFile(await openTable(location, 'book.xlsx', options));
  return { cells: batch.cells(0), key: batch.keyText(0, 0), value: batch.value(0, 0) };
}

test.each([
  [69, 'General', '69', '69'],
  [0.1 + 0.2, 'General', '0.3', '0.3'],
  [1234.5, '#,##0.00', '1,234.50', '1,234.50'],
  [501, '00000', '00501', '00501'],
  [0.125, '0.0%', '12.5%', '12.5%'],
  [-5, '0.00;(0.00)', '(5.00)', '(5.00)'],
  [10.4, '0', '10', '10.4'],
  [0.1, '0', '0', '0.1'],
  [-5, '0;[Red]0', '5', '-5'],
  [1_234_567, '#,##0,"k"', '1,235k', '1234567'],
  [45_351, 'dd/mm/yyyy', '29/02/2024', '29/02/2024'],
  [45_351.5, 'dd/mm/yyyy', '29/02/2024', '2024-02-29 12:00:00'],
  [45_351.5, 'yyyy-mm-dd hh:mm', '2024-02-29 12:00', '2024-02-29 12:00'],
  [45_323, 'mmm-yy', 'Feb-24', 'Feb-24'],
  [45_351, 'mmm-yy', 'Feb-24', '2024-02-29'],
  [45_351, 'd-mmm', '29-Feb', '2024-02-29'],
  [8827, 'd-mmm-yy', '1-Mar-24', '1924-03-01'],
  [45_351.5, 'hh:mm', '12:00', '2024-02-29 12:00:00'],
  [0.5, 'hh:mm', '12:00', '12:00'],
  [1.5, '[h]:mm', '36:00', '36:00'],
])('%d formatted as %s reads as %s and is compared as %s', async (value, format, shown, key) => {
  expect(await cellOf(value, format)).toMatchObject({ cells: [shown, 'x'], key });
});

test('gives the number behind a text, and the time of a date in either system', async () => {
  expect((await cellOf(0.125, '0%')).value).toMatchObject({ number: 0.125 });
  const leapDay = { number: 45_351, time: Date.UTC(2024, 1, 29) };
  expect((await cellOf(45_351, 'mmm-yy')).value).toMatchObject(leapDay);
  expect((await cellOf(43_889, 'mmm-yy', true)).value).toMatchObject(leapDay);
});

test('cells that look alike are duplicates only if their values are, and a search finds what is shown', async () => {
  const rows = rowsXml([['Month'], ...[45_350, 45_351, 45_350, 45_400].map((day) => [[day, 1]])]);
  const files = { 'a.xlsx': await zipOf(xlsxParts({ sheets: [{ rows }], formats: ['mmm-yy'] })) };
  const steps = [{ op: 'dedupe' }, { op: 'filter', action: 'keep', test: { contains: { values: ['feb'] } } }];
  expect((await planned(files, { steps })).diff('a.xlsx').map(({ row, step }) => [row, step])).toEqual([
    [3, 0],
    [4, 1],
  ]);
});
