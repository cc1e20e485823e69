import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { openTable } from '../open-table.ts';
import { scanFile } from '../scan-file.ts';
import { withParts } from './find-parts.ts';

async function partsOf(content, read = {}) {
  const location = path.join(tempFolder({ 'a.csv': content }), 'a.csv');
  const table = withParts(await openTable(location, 'a.csv', { read, progress: NO_PROGRESS }), read);
  const rows = { header: 0, data: 0, footer: 0 };
  for (const batch of scanFile(table)) rows[batch.part] += batch.count;
  expect([table.layout.headerRows, table.layout.footerRows]).toEqual([1 + rows.header, rows.footer]);
  return { ...rows, doubts: table.layout.doubts };
}

const PAID = 'Name,Town,Paid\nAnn,Ely,10\nBob,Rye,20.50\nCy,Ayr,5\n';
const FIRMS = 'Firm,Owed\nShell,40\nBP,30\nEsso,10\n';
const BANK = 'Date,Payee,Amount\n2024-03-01,Bakery,-4.20\n2024-03-02,Salary,900\n';

test.each([
  [`${PAID}Total,,35.50\n`, 1],
  [`${PAID}TOTAL:,,"£1,000.00"`, 1],
  [`${PAID},Total,35.5\n`, 1],
  [`${PAID},,35.50\n`, 1],
  [`${PAID},,\nSubtotal,,35.50\nVAT 20%,,7.10\nTotal,,42.60\n`, 4],
  [`${PAID}Max,,7\n`, 0],
  [`${PAID},,\nGrand Total,,1\n,,\n`, 3],
  [`${PAID}Total for March,,35.50\nPrepared by Pat\n`, 2],
  [`${PAID}\nOpen leads\nConfidential\nRun by: Pat\nAcme Ltd\n`, 4],
  [`${PAID},,\nExported by:,Pat,\n`, 2],
  [`${PAID}*** End of report ***\n`, 1],
  [`${PAID}\n(3 rows affected)\n`, 1],
  [`${PAID}\x1a`, 1],
  [`${FIRMS}Total,80\n`, 1],
  [`${FIRMS}Total,120\n`, 1],
  [`${BANK}Transactions Total,,895.80\n`, 1],
  [`${BANK},Closing balance,1200\n`, 1],
  [`${BANK}Pending items are not shown here.,,\n`, 1],
  ['Name;Betrag\nAnn;1.000,50\nBob;2.000\nSumme;3.000,50\n', 1],
  [`${BANK}\nOld balance,"100.00 EUR"\n`, 1],
  ['Page,Views,Rate,Time\nHome,120,3%,01:10\nShop,80,1%,00:40\nHelp,15,2%,02:00\n,215,2%,01:05\n', 1],
  ['Code,Name,Paid\nA1001,Acme,10\nA1002,Oak,20\nMax,,7\n', 0],
  ['Email,Name,Paid\na@example.com,Acme,10\nb@example.com,Oak,20\ntotal@example.com,,30\n', 0],
  [`${PAID}New Balance,,70\n`, 0],
  [`${PAID}Total Care,,35.50\n`, 0],
  [`${PAID}Total Care,Hull,99\n`, 0],
  [`${PAID}Total,Paris,99\n`, 0],
  [`${PAID}Total,,7\n`, 0],
  [`${FIRMS}Total,50\n`, 0],
  [`${PAID},,12\n`, 0],
  [`${PAID}Dee\n`, 0],
  [`${PAID}\nJan van der Berg,,\n`, 0],
  [`${PAID}\nSmith and Sons Ltd.\n`, 0],
  [`${PAID},,\n,,\n`, 0],
  ['Email,Note\nann@example.com,a\nbob@example.com,b\n\ncy@example.com\n', 0],
  ['Task,Done\nCall Ann,\nSend the letter to the bank.,\n\nNote: buy stamps,\n', 0],
])('%j has a footer of %d rows', async (text, footer) => {
  expect(await partsOf(text)).toMatchObject({ header: 0, footer });
});

test('says so when a last row that is kept as data could be a total', async () => {
  expect((await partsOf(`${FIRMS}Total,50\n`)).doubts).toEqual([expect.stringContaining('“Total” at the end')]);
  expect((await partsOf(`${PAID}Total Care,Hull,99\n`)).doubts).toEqual([]);
});

const WEATHER = '2024-03-01,1.5,20\n2024-03-02,0.0,12\n';

test.each([
  [`Day,Rain,Wind\ndate,mm,km/h\n${WEATHER}`, 1],
  [`Day,Rain,Wind\n---,----,----\n${WEATHER}`, 1],
  [`Day,Rain,Wind\n,(mm),[knots]\n${WEATHER}`, 1],
  [`StartDate,Q1,Q2\nStart Date,How much rain?,How old are you?\n${WEATHER}`, 1],
  [`StartDate,Q1,Q2\nStart Date,Rain,Age\n"{""ImportId"":""startDate""}",x,y\n${WEATHER}`, 2],
  [`Day,Rain,Wind\nPending items are not shown.\nPosted items\n${WEATHER}`, 2],
  ['Id,Which do you use?,\n,Bus,Train\n1103,Bus,\n1101,,Train\n', 1],
  [`Day,Rain,Wind\nMarch\n${WEATHER}April\n${WEATHER}`, 0],
  [`Day,Rain,Wind\nunknown,not given,call back\n${WEATHER}`, 0],
  [`Day,Rain,Wind\nDay,Rain,Wind\n${WEATHER}`, 0],
  ['Name,Size,Age\nAnn,M,\nBob,12,40\nCy,14,31\n', 0],
  ['Name,Town,Paid\nAnn\nBob,Rye,20\nCy,Ayr,5\n', 0],
])('%j has %d more rows of header', async (text, header) => {
  expect(await partsOf(text)).toMatchObject({ header, footer: 0 });
});

test.each(['utf8', 'utf16le'])('finds the footer of a long file in %s, past quoted line breaks', async (encoding) => {
  const text = `\uFEFFName,Note,Paid\n${'Zoë,"one,\n""two"",\nthree",1\n'.repeat(3000)}Total,,3000\n`;
  expect(await partsOf(Buffer.from(text, encoding))).toMatchObject({ data: 3000, footer: 1 });
  expect(await partsOf(Buffer.from(text, encoding), { footerRows: 2900 })).toMatchObject({ data: 101 });
});

test('takes the counts that are given, as far as there are rows', async () => {
  const text = `Day,Rain,Wind\ndate,mm,km/h\n${WEATHER}Total,1.5,32\n`;
  expect(await partsOf(text, { headerRows: 1, footerRows: 0 })).toMatchObject({ data: 4 });
  expect(await partsOf(text, { headerRows: 3, footerRows: 2 })).toMatchObject({ header: 2, data: 0, footer: 2 });
  expect(await partsOf(text, { headerRows: 3, footerRows: 9 })).toMatchObject({ header: 2, data: 0, footer: 2 });
});
