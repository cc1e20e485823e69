import { expect, test } from 'vitest';
import { planned } from '../testing/plans.ts';
import { isValidEmail } from './email.ts';

const TEXT = 'name,note\nAaa,x\nBo,MÜLLER & co\n , \nCy\n';
const filtered = (options, files = {}) =>
  planned({ 'a.csv': TEXT, ...files }, { steps: [{ op: 'filter', action: 'remove', ...options }] });

test.each([
  [{ test: { contains: { values: ['', 'Müller'] } } }, [[2, 'The row contains “Müller”']]],
  [{ test: { contains: { values: ['a,x', 'ax'] } } }, []],
  [{ test: { repeats: 3 }, column: 'name' }, [[1, 'Its name has a letter or digit 3 times running']]],
  [
    { test: { regex: '^[BC]' }, column: 1 },
    [
      [2, 'Its name fits the pattern ^[BC]'],
      [4, 'Its name fits the pattern ^[BC]'],
    ],
  ],
  [{ test: { is: 'blank' } }, [[3, 'The row is blank']]],
  [
    { test: { is: 'blank' }, column: 'note', action: 'keep' },
    [
      [1, 'Its note is not blank'],
      [2, 'Its note is not blank'],
    ],
  ],
  [{ test: { is: 'uneven' } }, [[4, 'The row has more or fewer cells than the header']]],
])('removes the right rows for %j', async (options, wanted) => {
  expect((await filtered(options)).diff('a.csv').map(({ row, reason }) => [row, reason])).toEqual(wanted);
});

test('leaves out the header of a list of words only if it is plainly one', async () => {
  const use = async (list) =>
    (await filtered({ test: { contains: { path: 'w.csv' } } }, { 'w.csv': list })).plan.summary.steps[0].list;
  expect(await use('Word\nsales\ninfo\n')).toMatchObject({ header: true, entries: 2 });
  expect(await use('Invoice\nAB10\nAB11\n')).toMatchObject({ header: true, entries: 2 });
  expect(await use('marketing\nsales\ninfo\n')).toMatchObject({ header: false, entries: 3 });
});

test('needs a column to look for invalid addresses', async () => {
  expect((await filtered({ test: { is: 'invalid-email' } })).item('a.csv').problem.code).toBe('choose-column');
});

test('tells addresses that can be valid from those that cannot', () => {
  const valid = ["o'neil+x@example.com", ' Ann@Example.co.uk ', 'zoë@bücher.example', 'a@x.xn--p1ai'];
  const invalid = [
    '',
    'a@b',
    'a@@x.test',
    'a b@x.test',
    'a..b@x.test',
    'a@x..test',
    'a@-x.test',
    'a@x.test,',
    'a@x.test; b@x.test',
  ];
  expect([...valid, ...invalid].filter(isValidEmail)).toEqual(valid);
});

test('stops a regular expression that runs away', async () => {
  const steps = [{ op: 'filter', action: 'remove', test: { regex: '(a+)+$' } }];
  await expect(planned({ 'a.txt': `${'a'.repeat(60)}!\n` }, { steps })).rejects.toThrow('took too long');
});

test('names the term in a reason, however long the list', async () => {
  const values = Array.from({ length: 40_000 }, (_, number) => `Term number ${number} of a long list`);
  const steps = [{ op: 'filter', action: 'remove', test: { contains: { values } } }];
  const job = await planned({ 'a.txt': `kept\nx${values[39_999].toUpperCase()}\n${values[0]}x\n` }, { steps });
  expect(job.diff('a.txt').map(({ reason }) => reason)).toEqual(
    [39_999, 0].map((at) => expect.stringContaining(values[at])),
  );
});
