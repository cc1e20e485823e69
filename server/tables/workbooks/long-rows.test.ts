import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, savedWorkbook, savedXlsx } from '../../testing/workbooks.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { writeKeptRows, writeTextWorkbook } from './index.ts';

const TEXT = 'Łódź, "😀" '.repeat(2500);
const QUOTED = `"${TEXT.replaceAll('"', '""')}"`;
const sharing = (cells: number, rows = 1, text = TEXT) =>
  savedXlsx({
    sheets: [{ rows: `<row>${'<c t="s"><v>0</v></c>'.repeat(cells)}</row>`.repeat(rows) }],
    strings: [`<t>${text}</t>`],
  });
const newFile = () => ({ location: path.join(tempFolder(), 'result.xlsx'), name: 'result.xlsx' });
const keep = (file, result, sheetRows) =>
  writeKeptRows(
    { ...file, sheet: 'Sheet1' },
    result.location,
    { sheetRows: Uint32Array.from(sheetRows), edits: new Map() },
    NO_PROGRESS,
  );

test('reads and writes rows that are longer than any buffer', async () => {
  const csv = `${Array(30).fill(QUOTED).join(',')}\n`;
  const [kept, written] = [newFile(), newFile()];
  await keep(await sharing(30, 3), kept, [3, 1]);
  await writeTextWorkbook(written.location, 'a.csv', Array(2).fill(Array(30).fill(TEXT)));
  expect((await readSheet(kept)).csv).toBe(csv + csv);
  expect((await readSheet(written)).csv).toBe(csv + csv);
});

test('refuses a row past the limit before it is whole', async () => {
  await expect(readSheet(await sharing(2200, 1, 'a'.repeat(32_000)))).rejects.toMatchObject({
    problem: { code: 'too-large', message: expect.stringContaining('book.xlsx has a row of more than 64 MB') },
  });
});

const page = (text: string) => savedWorkbook(`<html><table><tr><td>${text}</td></tr></table></html>`, 'page.xls');

test('reads a cell of 2 MB in a web page', async () => {
  const text = 'Łódź & '.repeat(200_000).trim();
  expect((await readSheet(page(text.replaceAll('&', '&amp;')))).csv).toBe(`${text}\n`);
});

test('says what to do about a cell that is too long for the result', async () => {
  await expect(keep(page(TEXT + TEXT), newFile(), [1])).rejects.toMatchObject({
    problem: {
      code: 'too-large',
      message: expect.stringMatching(/cell A1 .* Shorten that cell, or save the sheet as CSV/),
    },
  });
});
