import { expect, test } from 'vitest';
import { latin1, utf16 } from '../testing/outputs.ts';
import { planned } from '../testing/plans.ts';
import { cellsLeft, flaggedRows, onCells, textAfter } from '../testing/results.ts';

const split = (options) => ({ op: 'splitColumn', column: 'v', names: ['a', 'b'], ...options });

test('splits at a text, at spaces, or as a name', async () => {
  expect(cellsLeft(await onCells(['x - y - z', 'x', ''], split({ separator: ' - ' })))).toEqual([
    'x - y - z|x|y - z',
    'x|x|',
    '||',
  ]);
  expect(cellsLeft(await onCells([' x  y z'], split({ separator: ' ' })))).toEqual([' x  y z|x|y z']);
  const names = await onCells(['de Vries, Ann', 'Mary Ann Lee', ''], split({ as: 'name' }));
  expect(cellsLeft(names)).toEqual(['de Vries, Ann|Ann|de Vries', 'Mary Ann Lee|Mary Ann|Lee', '||']);
  expect(flaggedRows(names)).toEqual([3]);
});

test('joins what a split made, and a second run does not add the columns again', async () => {
  const steps = [split({ separator: ',' }), { op: 'joinColumns', columns: ['b', 'a'], separator: ', ', name: 'c' }];
  const job = await planned({ 'a.csv': 'v,id\n"x,y",1\nz\n' }, { read: { header: true, delimiter: ',' }, steps });
  expect(await textAfter(job)).toBe('v,a,b,id,c\n"x,y",x,y,1,"y, x"\nz,z,,,z\n');
  expect((await planned(job.folder, { steps })).item('a.csv').problem.message).toContain('two columns called “a”');
});

test('saves with another separator and encoding, and later steps and the diff still read it', async () => {
  const steps = [
    { op: 'saveAs', delimiter: ';', encoding: 'windows-1252', lineEnd: '\r\n' },
    { op: 'dedupe', columns: ['v'] },
  ];
  const job = await planned({ 'a.csv': utf16('sep=,\nid,v\n007,"Zoë, 1"\n\n8,a;b\n9,A;B') }, { steps });
  expect(cellsLeft(job)).toEqual(['Zoë, 1', 'a;b']);
  expect(job.diff('a.csv')).toMatchObject([{ sheetRow: 5, reason: 'Same v as row 4' }]);
  expect((await job.apply())['a.csv']).toBe('id;v\r\n007;Zoë, 1\r\n8;"a;b"\r\n');
  expect((await planned(job.folder, { steps })).item('a.csv').status).toBe('unchanged');
});

test('names the letter that an encoding cannot hold', async () => {
  const { problem } = (await onCells(['Ann', 'Łukasz'], { op: 'saveAs', encoding: 'windows-1252' })).item('a.csv');
  expect(problem).toMatchObject({ code: 'cannot-encode', line: 3, message: expect.stringContaining('“Ł”') });
});

test('fits a template: its columns, its format, no titles or totals, and not the template itself', async () => {
  const columns = [
    { name: 'Mail', column: 'email' },
    { name: 'Note' },
    { name: 'Tag', value: 'Łódź' },
    { name: 'Who', column: 'name' },
  ];
  const steps = [
    { op: 'template', name: 't.csv', columns, write: { delimiter: '\t', encoding: 'utf-8', mark: false } },
  ];
  const files = {
    'a.csv': latin1('Report\nname;x;email\nZoë;1;z@x.test\nTotal;1;\n'),
    't.csv': 'Mail\tNote\tTag\tWho\n',
  };
  const job = await planned(files, { readByFile: { 'a.csv': { skipRows: 1, header: true, footerRows: 1 } }, steps });
  expect(job.item('t.csv').status).toBe('skipped');
  expect(await textAfter(job)).toBe('Mail\tNote\tTag\tWho\nz@x.test\t\tŁódź\tZoë\n');
});
