import { expect, it } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { rowsXml, xlsxParts, zipOf } from '../../testing/workbooks.ts';
import { findHeaders } from './headers.ts';

it('gives each header once, with its files and sheets, and passes over what is no table', async () => {
  const sheet = (name, heading) => ({
    name,
    rows: rowsXml([
      [heading, 'Paid'],
      ['cy@x.org', 1],
      ['di@x.org', 2],
    ]),
  });
  const folder = tempFolder({
    'a.csv': 'Email,Paid\nann@x.org,1\n',
    'b.csv': 'Email;Paid\nbo@x.org;2\n',
    'c.xlsx': await zipOf(xlsxParts({ sheets: [sheet('May', 'Email'), sheet('June', 'E-mail')] })),
    'damaged.xlsx': 'PK\x03\x04\0\0',
    'photo.jpg': 'x',
  });
  const tools = { reach: { roots: [folder], dataFolder: tempFolder() }, scratchFolder: tempFolder() };
  expect(await findHeaders({ source: { folder }, read: { sheet: '*' }, thorough: true }, tools)).toMatchObject({
    unseen: 0,
    items: [
      { columns: ['Email', 'Paid'], paths: ['a.csv', 'b.csv', 'c.xlsx › May'], rows: { length: 4 } },
      { columns: ['E-mail', 'Paid'], paths: ['c.xlsx › June'] },
    ],
  });
});
