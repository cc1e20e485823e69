import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, savedWorkbook, savedXlsx } from '../../testing/workbooks.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { orWithMoreRoom, withRoomForRows } from '../../work/row-room.ts';
import { writeKeptRows, writeTextWorkbook } from './index.ts';

const TEXT = 'Łódź, "😀" '.repeat(2500);
const QUOTED = `"${TEXT.replaceAll('"', '""')}"`;
const sharing = (cells: number, rows = 1) =>
  savedXlsx({
    sheets: [{ rows: `<row>${'<c t="s"><v>0</v></c>'.repeat(cells)}</row>`.repeat(rows) }],
    strings: [`<t>${TEXT}</t>`],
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
  await expect(readSheet(await sharing(16_000))).rejects.toMatchObject({
    problem: { code: 'too-large', message: expect.stringContaining('book.xlsx has a row of more than 64 MB') },
  });
});

const page = (text: string) => savedWorkbook(`<html><table><tr><td>${text}</td></tr></table></html>`, 'page.xls');
const inline = `<c t="inlineStr"><is><t>${TEXT}</t></is></c>`;

test.each([
  ['shared strings', () => sharing(100)],
  ['an .xlsx', () => savedXlsx({ sheets: [{ rows: `<row>${inline.repeat(100)}</row>` }] })],
  ['a web page', () => page(TEXT.repeat(100))],
])('starts over with more room for a long row of %s, when the budget is full', async (_, saved) => {
  const file = await saved();
  const budget = new MemoryBudget(64 * 2 ** 20);
  const crowded = async () => {
    budget.take(budget.bytes);
    await readSheet(file).finally(() => budget.giveBack(budget.bytes));
    return 'at once';
  };
  expect(await withRoomForRows(budget, () => orWithMoreRoom(crowded, async () => 'again', NO_PROGRESS))).toBe('again');
});

test('says what to do about a cell that is too long for the result', async () => {
  await expect(keep(page(TEXT + TEXT), newFile(), [1])).rejects.toMatchObject({
    problem: {
      code: 'too-large',
      message: expect.stringMatching(/cell A1 .* Shorten that cell, or save the sheet as CSV/),
    },
  });
});
