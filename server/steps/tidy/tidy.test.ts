import { expect, test } from 'vitest';
import { datedWorkbook } from '../../testing/dated-workbook.ts';
import { latin1 } from '../../testing/outputs.ts';
import { planned } from '../../testing/plans.ts';
import { cellsLeft, flaggedRows, onCells, textAfter, warningsOf } from '../../testing/results.ts';

const tidy = (how, options = {}) => ({ op: 'tidy', columns: ['v'], how, ...options });

test.each([
  [
    'email',
    {},
    {
      'Lee, Ann <ANN@X.com>;': 'ann@x.com',
      "'b@x.com' <b@x.com>": 'b@x.com',
      'mailto:c @x.com.': 'c@x.com',
      "o'neil@x.com (work)": "o'neil@x.com",
    },
    ['a@x.com; b@x.com', 'a@x.com <b@x.com>', 'ann lee@x.com', 'a@x,com'],
  ],
  ['phone', { country: 'US' }, { '(202) 555-0100': '+12025550100' }, ['555-0100']],
  [
    'date',
    { format: 'dd.MM.yyyy' },
    { '3/4/2021': '03.04.2021', '13/4/21 5:00 PM': '13.04.2021', 45232: '02.11.2023' },
    ['31/02/2021', 'April 2021'],
  ],
  [
    'number',
    { decimals: 2, writeDecimal: ',' },
    { '£1,200': '1200,00', '1.255': '1,255', '5 DR': '-5,00', '7.5 %': '7,50%' },
    ['tbc'],
  ],
  ['pad', { digits: 5 }, { 501: '00501', '2138.0': '02138', 123456: '123456' }, ['SW1A']],
  ['garbled', {}, { 'MÃ¼ller': 'Müller' }, ['M\uFFFDller']],
])('tidies %s, flags what it cannot read, and changes nothing the second time', async (how, options, cells, odd) => {
  const job = await onCells([...odd, ' ', ...Object.keys(cells)], tidy(how, options));
  const wanted = [...odd, ' ', ...Object.values(cells)];
  expect(cellsLeft(job)).toEqual(wanted);
  expect(flaggedRows(job)).toEqual(odd.map((_, at) => at + 2));
  expect(warningsOf(job)).toEqual([expect.stringMatching(/^not-tidied: .* in row 2\./)]);
  expect((await onCells(wanted, tidy(how, options))).item('a.csv').status).toBe('unchanged');
});

test('a slip is proposed, and mended only when asked', async () => {
  const job = await onCells(['a@gmial.com', 'b@hotmial.com'], tidy('email', { domains: { 'gmial.com': 'gmail.com' } }));
  expect(cellsLeft(job)).toEqual(['a@gmail.com', 'b@hotmial.com']);
  expect(job.plan.summary.steps[0].slips).toEqual({ 'gmial.com': 'gmail.com', 'hotmial.com': 'hotmail.com' });
});

test('each file is read its own way, and only one that does not show its way is asked about', async () => {
  const files = {
    'uk.csv': 'id,v\na,03/04/2021\nb,25/04/2021\n',
    'us.csv': 'id,v\na,03/04/2021\nb,04/25/2021\n',
    'x.csv': 'id,v\na,03/04/2021\n',
  };
  const asked = await planned(files, { steps: [tidy('spaces'), tidy('date')] });
  expect(Object.keys(files).map((path) => asked.item(path).problem?.code)).toEqual([
    undefined,
    undefined,
    'ambiguous-date',
  ]);
  const told = await planned(files, { steps: [tidy('date', { order: 'dmy', fileDecides: true })] });
  expect(Object.keys(files).map((path) => cellsLeft(told, path)[0])).toEqual([
    '2021-04-03',
    '2021-03-04',
    '2021-04-03',
  ]);
  expect(warningsOf(told, 'us.csv')).toEqual([expect.stringContaining('month first')]);
});

test('says when it drops different currencies, or chooses a century', async () => {
  expect(warningsOf(await onCells(['£1', 'GBP 2', '3 €'], tidy('number')))).toEqual([
    expect.stringContaining('in £ and €'),
  ]);
  expect(warningsOf(await onCells(['25/12/58'], tidy('date')))).toEqual([expect.stringContaining('in 1958')]);
});

test('leaves a cell whose new text the file cannot hold, and every other byte', async () => {
  const job = await planned(
    { 'a.csv': latin1('id;v\r\n"7";"  Zoë "\r\n8;Å\x82ukasz\n') },
    { read: { encoding: 'windows-1252' }, steps: [{ op: 'tidy', how: 'spaces' }, tidy('garbled')] },
  );
  expect(flaggedRows(job, 'a.csv', 1)).toEqual([3]);
  expect((await job.apply())['a.csv']).toBe('id;v\r\n"7";"Zoë"\r\n8;Å\x82ukasz\n');
});

test('a workbook gives its values, whatever it shows', async () => {
  const steps = [
    tidy('date', { columns: ['day'] }),
    tidy('number', { columns: ['paid'] }),
    { op: 'saveAs', mark: false },
  ];
  const job = await planned({ 'a.xlsx': await datedWorkbook() }, { steps });
  expect(await textAfter(job, 'a (result).csv')).toBe('day,paid\r\n2021-04-03,10.4\r\n2021-03-04,1.234\r\n');
});

test.each([
  [tidy('phone', { country: 'UK' }), 'not the code of a country'],
  [tidy('date', { format: 'Jan' }), 'means nothing in the date format'],
  [tidy('pad'), 'needs `digits`'],
])('refuses the settings %o', (step, words) => expect(onCells(['1'], step)).rejects.toThrow(words));
