import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Read } from '../../../shared/recipe/read.ts';
import { tempFolder } from '../../testing/folders.ts';
import { detectLayout } from './layout.ts';

function detect(content: string | Uint8Array, read: Read = {}, name = 'a.csv') {
  return detectLayout(path.join(tempFolder({ [name]: content }), name), name, read);
}

const numbered = (count: number, row: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${row(index)}\n`).join('');

describe('the delimiter', () => {
  test.each([
    ['commas', 'id,town\n1,Ely\n2,Rye\n', ','],
    ['semicolons beside decimal commas', 'item;price\npen;1,50\nink;2,75\n', ';'],
    ['semicolons beside decimal commas, with no header', '1,5;2,5\n3,5;4,5\n6,25;7,5\n', ';'],
    ['tabs beside names with commas', 'Smith, Ann\tEly\nJones, Bo\tRye\n', '\t'],
    ['commas beside a cell of piped tags', `id,tags\n${numbered(300, (n) => `${n},a|b|c|d`)}`, ','],
    ['pipes beside quoted commas', 'id|town\n1|"Ely, Cambs"\n2|"Rye, Sussex"\n', '|'],
    [
      'pipes beside times, in uneven rows',
      '2024-01-02 10:00:01|a|b\n2024-01-02 10:00:02|c\n2024-01-03 11:00:03|d|e\n',
      '|',
    ],
    ['commas in a file that a spreadsheet padded with semicolons', 'a,b,c;;;\n1,x,3;;;\n4,y,6;;;\n', ','],
    ['spaces in a long file', `x y z\n${numbered(50, (n) => `${n}.5 2.5 3`)}`, ' '],
    ['a header alone', 'id;town', ';'],
    ['rows that leave out their last cells', 'id,town\n1\n2\n3\n4,Ely\n', ','],
    ['carets', 'id^town\n1^Ely\n2^Rye\n', '^'],
    ['colons', 'user:shell:home\nann:sh:/a\nbo:zsh:/b\n', ':'],
    ['a character beyond ASCII', 'id§town\n1§Ely\n2§Rye\n', '§'],
    ['spaces between numbers', 'x y z\n1.5 2.5 3\n4.5 5.5 6\n', ' '],
    ['hashes beside a comma in every row', numbered(9, (n) => `Kent#Rye#ROAD#MILL, ${n}#0451${n}#open`), '#'],
    ['hashes between numbers', numbered(9, (n) => `${n}#2.5#${n}00`), '#'],
    ['hashes around quoted semicolons', numbered(4, (n) => `${n}#"a=""x"";b=""y"";c=""z"";"#0`), '#'],
    ['tildes between quotes, with cells of several lines', '"id"~"say"\n1~"so\nlong\nfor\nnow"\n', '~'],
    ['tildes under a header with a name to spare', `id~a~b~c~d\n${numbered(20, (n) => `${n}~x~y~z`)}`, '~'],
    ['commas beside a path in every row', numbered(9, (n) => `Ann Lee,C:\\mail\\2020\\${n}\\in`), ','],
    ['commas beside tags in every row', numbered(9, (n) => `${n},#red#green#blue#grey`), ','],
    ['semicolons under a count of the rows', `9\n${numbered(9, (n) => `${n}.5;20`)}`, ';'],
    ['a sep= line', 'sep=|\na,b|c\n1,2|3\n', '|'],
  ])('is found for %s', (_, content, delimiter) => {
    expect(detect(content).delimiter).toBe(delimiter);
  });

  test.each([
    ['with a stray semicolon', 'email\na@x.org\nb@x.org;c@x.org\n'],
    ['that starts with a stray semicolon', 'b@x.org;c@x.org\na@x.org\nd@x.org\n'],
    ['of decimal commas', 'Gewicht\n1,50\n2,75\n3,10\n'],
    ['of surnames and first names', 'Guest\nSmith, Ann\nJones, Bo\nLee, Cy\n'],
    ['of full names', 'Full name\nAnn Smith\nBo Jones\n'],
    ['of times', '10:30:00\n11:45:10\n12:00:59\n'],
    ['of times and remarks', numbered(9, (n) => `10:00:0${n} ${'so '.repeat(n)}late`)],
    ['of order numbers', numbered(9, (n) => `PO#100${n}`)],
    ['of names with doubled spaces', 'Guest\nAnn  Smith\nBo  Jones\nCyril  Lee\nDiana Mary  Fox\n'],
    ['of phone numbers', '020 7946 0001\n020 7946 0002\n020 7946 0003\n'],
    ['of links under a name', 'url\nhttps://x.name\nhttps://y.org\nhttps://z.org\n'],
    ['of links', 'https://x.org/?a=1\nhttps://x.org/?a=2\nhttps://x.org/?a=3\n'],
    ['under a title with a comma', 'Leavers, March\n\nemail\na@x.org\nb@x.org\nc@x.org\n'],
  ])('leaves whole one column %s', (_, content) => {
    const { width, delimiter, skipRows } = detect(content);
    const rows = content.split('\n').slice(skipRows);
    expect([width, rows.filter((row) => delimiter && row.includes(delimiter))]).toEqual([1, []]);
  });

  test('stays a comma in one column of addresses, so that a remark beside one does not hide it', () => {
    expect(detect('a@x.org\nb@x.org, left\nc@x.org\nd@x.org\n')).toMatchObject({
      delimiter: ',',
      width: 1,
      skipRows: 0,
    });
  });

  test('is doubted where two fit equally', () => {
    expect(detect('a;b|c\nd;e|f\ng;h|i\n', { header: true }).doubts).toEqual([
      expect.stringContaining('would fit too'),
    ]);
  });
});

describe('columns lined up by spaces', () => {
  const words = 'name    town    team\nAnn     Ely     red\nBo      Rye     blue\nCyril   Hull    red\n';

  test.each([
    ['words', words, { columns: ['name', 'town', 'team'] }],
    ['two columns', 'name    age\nAnn      31\nBo        7\nCyril    55\n', { columns: ['name', 'age'] }],
    ['whole numbers', '  1   20  300\n 14    5   61\n  7  118    9\n 22   41  870\n', { header: false, width: 3 }],
    ['short rows of values', 'day  a  b  c\n1   2.5\n2   3.5  4  5\n3   1.5  2\n4   0.5\n', { width: 4 }],
    ['spaces at the ends of some rows', 'id  town\n1   Ely  \n2   Hull\n3   Rye  \n4   York\n', { width: 2 }],
  ])('are found with %s', (_, content, expected) => {
    expect(detect(content)).toMatchObject({ delimiter: ' ', skipSpaces: true, skipRows: 0, ...expected });
  });

  test('make a text file a table under a header', () => {
    expect(detect(words, {}, 'a.txt')).toMatchObject({ format: 'table', width: 3 });
  });

  test('give way to commas that are padded', () => {
    expect(detect('Ann,    Ely\nBo,     Rye\nCyril,  Hull\nDi,     York\n').delimiter).toBe(',');
  });
});

describe('quoting', () => {
  test.each([
    ['backslash escapes', 'id,say\n1,"a \\"b\\", c"\n2,"d"\n', { escape: 'backslash' }],
    [
      'a late backslash escape',
      `id,say\n${numbered(900, (n) => `${n},"hello"`)}1,"a \\"b\\""\n`,
      { escape: 'backslash' },
    ],
    ['a Windows folder before a closing quote', 'id,folder\n1,"C:\\a\\"\n2,"D:\\"\n', { escape: 'double' }],
    ['single quotes', "id,town\n1,'Ely, Cambs'\n2,'Rye'\n", { quote: "'", delimiter: ',' }],
    ['apostrophes that start names', "id,who\n1,'t Hart\n2,Jones'\n3,Lee\n", { quote: '"' }],
    ['spaces after delimiters', 'id, town\n1, "Ely, Cambs"\n2, Rye\n', { skipSpaces: true, width: 2 }],
    ['a space that belongs to one cell', 'id,town\n1, Ely\n2,Rye\n', { skipSpaces: false }],
    ['a dump that quotes nothing', 'id\tsong\n1\t"Heroes\n2\tLow\n3\t12" mix\n', { quote: '' }],
    ['a quote that never closes', 'id,v\n1,a\n2,"oops\n3,c\n', { quote: '"', delimiter: ',' }],
  ])('is found for %s', (_, content, expected) => {
    expect(detect(content)).toMatchObject(expected);
  });
});

describe('the top of the table', () => {
  test.each([
    ['a title and a blank line', 'Members, March\n\nid,email,town\n1,a@x.org,Ely\n', 2, true],
    ['a title as wide as the table', 'Members, March\n\nid,email\n1,a@x.org\n2,b@x.org\n', 2, true],
    ['a title padded by a spreadsheet', 'Members,,\n,,\nid,email,town\n1,a@x.org,Ely\n', 2, true],
    ['a title over words alone', 'Pets\nkind,sound\ncat,mew\ndog,bark\n', 1, true],
    ['a title over one column', 'Leavers\n\nemail\na@x.org\nb@x.org\n', 2, true],
    ['a title over data with no header', 'Export\n\n1,a@x.org\n2,b@x.org\n', 2, false],
    [
      'a bank’s account details',
      'Konto:;1234\nVon:;01.02.2024\n\nTag;Zweck;Euro\n02.02.2024;Miete;-5,00\n03.02.2024;Lohn;9,00\n',
      3,
      true,
    ],
    [
      'notes that fill most columns',
      'Some,,,\nnotes,in,cells,\nWho,Job,Years,Died\nAnn,cook,69,2016-01-10\nBo,vet,60,2016-12-27\n',
      2,
      true,
    ],
    ['comments', '# made by a, b\n# on Monday\nx,y\n1,2\n3,4\n', 2, true],
    ['a header that starts with #', '# made by hand\n#id,town\n1,Ely\n2,Rye\n', 1, true],
    ['a column called #', '#,kind,sound\n1,cat,mew\n2,dog,bark\n', 0, true],
    ['order numbers that start with #', 'order,total\n#1001,5\n#1002,6\n', 0, true],
    ['blank lines', '\n\nid,town\n1,Ely\n', 2, true],
    ['a blank line under the header', 'kind,sound\n\ncat,mew\ndog,bark\n', 0, true],
    ['a header with an unnamed first column', ',score\nAnn,1\nBo,2\n', 0, true],
    ['a header narrower than its rows', 'kind,sound\ncat,mew,x\ndog,bark,y\nowl,hoot,z\n', 0, true],
    ['a header over a row of units', 'depth,heat\nm,K\n1.5,280\n2.5,279\n3.5,277\n', 0, true],
    ['years as names', 'Land,2019,2020\nPeru,12,13\nChad,14,15\n', 0, true],
    ['dates as names', 'Land,2020-01-01,2020-01-02\nPeru,12,13\nChad,14,15\n', 0, true],
    ['years as data', '2019,Peru\n2020,Chad\n2021,Mali\n', 0, false],
    ['addresses with no header', 'a@x.org\nb@x.org\n', 0, false],
    ['one address', 'a@x.org', 0, false],
    ['numbers with no header', '1,2,3\n4,5,6\n', 0, false],
    ['codes with no header', 'AB-1001\nAB-1002\nAB-1003\n', 0, false],
    ['a sparse first row of data', 'a@x.org,,\nb@x.org,Bo,Ely\nc@x.org,Cy,Rye\n', 0, false],
    ['a slip below the first address', 'a@x.org\n\nnot known\nb@x.org\nc@x.org\n', 0, false],
    ['a slip in one column of words', 'Guest\nAnn\nBo\nCy,late\nDi\nEd\nFay\n', 0, true],
    ['a dated title over words alone', 'Pets,May 2024\n\nkind,sound\ncat,mew\ndog,bark\n', 2, true],
    ['details as wide as the table', 'Account:,123\nFrom:,456\n\nWho,Owes\nAnn,5\nBo,6\nCy,7\n', 3, true],
    ['a familiar word in a fuller row', 'kind,home,\ncat,Ely,\nowl,Salt Lake City,late\ndog,Rye,\n', 0, true],
    ['a familiar word in a list of words', 'apple\ndate\ncherry\nfig\n', 0, true],
    [
      'familiar words deep in a list of phrases',
      'Go,Go on\nUp,Move up\nNewNote,New note\nOff,Shut\nOn,Open\n',
      0,
      true,
    ],
    ['numbered items with no header', 'item 1,5,2024-01-02\nitem 2,7,2024-01-03\n', 0, false],
    ['a title right above one column', 'Leavers\nemail\na@x.org\nb@x.org\n', 1, true],
    ['a header that comes again', 'email\na@x.org\nemail\nb@x.org\nemail\nc@x.org\n', 0, true],
  ])('is found with %s', (_, content, skipRows, header) => {
    expect(detect(content)).toMatchObject({ skipRows, header });
  });

  test('lies below more comments than the first read holds', () => {
    const content = `${numbered(3000, (n) => `# note number ${n}`)}x;y\n1;2\n3;4\n`;
    expect(detect(content)).toMatchObject({ skipRows: 3000, delimiter: ';', columns: ['x', 'y'] });
  });

  test('is doubted where the first row looks like the rest', () => {
    expect(detect('Ann,Ely\nBo,Rye\n')).toMatchObject({ header: true, doubts: [expect.stringContaining('header')] });
  });

  test('gives the place of the data past a mark, a sep= line, a title and a header of two lines', () => {
    const top = '\ufeffsep=;\r\nMembers\r\n\r\nid;"home\r\ntown"\r\n';
    expect(detect(`${top}1;Ely\r\n2;Rye\r\n`)).toMatchObject({
      markBytes: 3,
      skipRows: 3,
      columns: ['id', 'home\r\ntown'],
      width: 2,
      lineEnd: '\r\n',
      dataStart: { offset: Buffer.byteLength(top), line: 6, sheetRow: 4 },
    });
  });

  test('holds a header longer than the first read', () => {
    const names = Array.from({ length: 20_000 }, (_, index) => `name ${index}`);
    expect(detect(`${names.join(',')}\n${names.map(() => 1).join(',')}\n`).columns).toEqual(names);
  });

  test('leaves a header whose quote never closes to the scanner', () => {
    expect(detect('id,"town\n1,Ely\n')).toMatchObject({ delimiter: ',', columns: [], dataStart: { offset: 0 } });
  });
});

test.each([
  ['an address above the table', 'Exported by ann@x.org\n\nid,town\n1,Ely\n2,Rye\n', 'look like rows'],
  ['amounts with no header', '12,50\n7,25\n100,00\n', 'decimal commas'],
  ['quotes that are ignored', 'id\tsong\n1\t"Heroes\n2\tLow\n3\t12" mix\n', 'ordinary text'],
  ['one column with commas', 'name\nSmith, Ann\nJones, Bo\n', 'one column'],
])('there is a doubt about %s', (_, content, words) => {
  expect(detect(content).doubts).toEqual([expect.stringContaining(words)]);
});

test('a long ordinary table is read as its first rows alone would be, with no doubt', () => {
  const table = (rows: number) => `id;"Home town"\r\n${numbered(rows, (n) => `${n};"Ely, Cambs"`)}`;
  expect(detect(table(5000))).toEqual(detect(table(3)));
  expect(detect(table(5000))).toMatchObject({ columns: ['id', 'Home town'], doubts: [] });
});

describe('a file whose name promises no table', () => {
  test.each([
    ['prose', 'Well, it rained all day long.\nThen, at last, it stopped.\nSo, we went out to the park.\n'],
    ['a log', numbered(9, (n) => `2024-01-02 10:00:0${n},123 INFO started`)],
    ['a padded log', numbered(9, (n) => `2024-01-02  10:00:0${n}  ${n % 2 ? 'INFO ' : 'ERROR'}  started`)],
    [
      'prose with two spaces after full stops',
      'It rained.  We sat.\nThen it stopped.  Good.\nWe left.  So did Bo.\nAll done.  Bye.\n',
    ],
    ['settings', 'name   = shop\nport   = 80\nhost   = here\nlevel  = 3\n'],
    ['JSON lines', numbered(9, (n) => `{"id":${n},"town":"Ely","seen":true}`)],
    ['code', 'let a = 1;\nlet b = 2;\nlet c = 3;\n'],
    ['indented text', '\tone\n\ttwo\n\tthree\n'],
    ['names', 'Smith, Ann\nJones, Bo\nLee, Cy\n'],
    ['addresses', 'email\na@x.org\nb@x.org\n'],
  ])('is lines when it holds %s', (_, content) => {
    const lines = { format: 'lines', delimiter: '', quote: '', header: false, skipRows: 0, width: 1 };
    expect(detect(content, {}, 'a.txt')).toMatchObject(lines);
  });

  test.each([
    ['tabs', 'kind\tsound\ncat\tmew\n'],
    ['a header over commas', 'id,town\n1,Ely\n2,Rye\n'],
    ['names and addresses', 'Ann,a@x.org\nBo,b@x.org\n'],
  ])('is a table when it holds %s', (_, content) => {
    expect(detect(content, {}, 'a.txt')).toMatchObject({ format: 'table', width: 2 });
  });
});

describe('what is given', () => {
  test.each<Read>([
    { format: 'lines' },
    { encoding: 'macintosh' },
    { delimiter: ';' },
    { delimiter: '' },
    { quote: '' },
    { escape: 'backslash' },
    { skipSpaces: true },
    { header: false },
    { skipRows: 0 },
    { skipRows: 99 },
  ])('wins: %o', (read) => {
    expect(detect('Members\n\nid,town\n1,Ely\n2,Rye\n', read)).toMatchObject(read);
  });

  test('skips a title whose quote never closes', () => {
    expect(detect('"Members\nid;town\n1;"Ely"\n', { skipRows: 1 })).toMatchObject({ columns: ['id', 'town'] });
  });

  test('makes the first line the header of lines', () => {
    expect(detect('a, b\nc\n', { header: true }, 'a.log')).toMatchObject({ format: 'lines', columns: ['a, b'] });
  });
});

test.each(['', '\ufeff', '\n\n'])('a file that holds only %j has a layout with no columns', (content) => {
  expect(detect(content)).toMatchObject({ format: 'table', header: false, columns: [], skipRows: 0, lineEnd: '\n' });
});

test.each([
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'picture'],
  ['a workbook under another name', Buffer.from('PK\x03\x04\x14\0\x06\0'), 'save it as .xlsx'],
  ['UTF-32', Buffer.from('\xff\xfe\0\0a\0\0\0', 'latin1'), 'save it as UTF-8'],
  ['16-bit numbers', new Uint8Array(Uint16Array.from({ length: 200 }, (_, n) => n % 50).buffer), 'not a text file'],
  ['zeros', Buffer.alloc(100), 'not a text file'],
])('%s is not text', (_, content, words) => {
  const problem = { code: 'not-text', message: expect.stringContaining(words) };
  expect(() => detect(content)).toThrow(expect.objectContaining({ problem }));
});

test('a stray zero byte does not stop a table from being text', () => {
  expect(detect('id,town\n1,Ely\0\n2,Rye\n')).toMatchObject({ encoding: 'utf-8', columns: ['id', 'town'] });
});

test('a file that is gone is a problem that names it', () => {
  expect(() => detectLayout(path.join(tempFolder(), 'gone.csv'), 'gone.csv', {})).toThrow(/gone\.csv/);
});

test('a table is recognised from a first row of megabytes, above more short rows than are judged', () => {
  const long = `"${'a ""b"", c '.repeat(250_000)}"`;
  const layout = detect(`7;${long};2024-01-02\n${numbered(120_000, (n) => `${n};text;2024-01-02`)}`);
  expect(layout).toMatchObject({ delimiter: ';', quote: '"', escape: 'double', header: false, skipRows: 0, width: 3 });
});
