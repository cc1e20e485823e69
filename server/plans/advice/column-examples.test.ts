import { expect, it } from 'vitest';
import { formulaWords } from '../../../shared/formula/words.ts';
import { stepSchema } from '../../../shared/recipe/recipe.ts';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { columnFromExamples } from './column-examples.ts';

const TABLE = `id,First,Last,Email,Joined,Phone
7,Ann,Lee,ann@oak.example,14/03/2021,020 7946 0001
12,Bob,O'Neil,b.on@mail.elm.example,02/05/2019,0161 496 0002
130,Zoë,van Dam,zoe@example.org,30/11/2023,020 7946 0003
`;

async function learn(table, values, before = []) {
  const folder = tempFolder({ 'a.csv': table });
  const examples = values.map((value, at) => ({ row: at + 1, value }));
  const request = {
    source: { folder },
    path: 'a.csv',
    name: 'new',
    examples,
    steps: before.map((step) => stepSchema.parse(step)),
  };
  const { step, rows } = await columnFromExamples(request, {
    reach: { roots: [folder], dataFolder: tempFolder() },
    scratchFolder: tempFolder(),
  });
  if (!step) return { step };
  const job = await planned(folder, { steps: [...before, step] });
  return { step, rows, item: job.item('a.csv'), column: job.diff('a.csv', 'kept').map(({ cells }) => cells.at(-1)) };
}

it.each([
  [['LEE, A.'], ["O'NEIL, B.", 'VAN DAM, Z.']],
  [['oak.example', 'mail.elm.example'], ['example.org']],
  [['M-0007'], ['M-0012', 'M-0130']],
  [['March 2021'], ['May 2019', 'November 2023']],
  [['02079460001'], ['01614960002', '02079460003']],
  [['Ann Lee <ann@oak.example>'], ["Bob O'Neil <b.on@mail.elm.example>", 'Zoë van Dam <zoe@example.org>']],
])('goes on from %j', async (typed, rest) => {
  expect((await learn(TABLE, typed)).column).toEqual([...typed, ...rest]);
});

it('flags the rows that the examples leave open, and says what it learnt', async () => {
  const { step, rows, column, item } = await learn('Name\nAnn Lee\nCy Ray\nBo van Dam\n42\n', ['Lee', 'Ray']);
  expect(formulaWords(step.formula, String)).toEqual([expect.stringMatching(/Name/)]);
  expect(rows[2].values.toSorted()).toEqual(expect.arrayContaining(['Dam', 'van Dam']));
  expect([column[3], item.flagged, item.warnings.map(({ code }) => code)]).toEqual(['', [2], ['guessed']]);
});

it('learns from the rows and columns that earlier steps leave', async () => {
  const before = [
    { op: 'joinColumns', columns: ['Last', 'id'], separator: '/', name: 'Key' },
    { op: 'pick', columns: ['Key'] },
    { op: 'sort', by: [{ column: 'Key', descending: true }] },
  ];
  expect((await learn(TABLE, ['130'], before)).column?.toSorted()).toEqual(['12', '130', '7']);
});

it.each([[['Sales']], [['Sales', 'Legal']], [['8', '13']]])('finds nothing general for %j', async (typed) => {
  expect((await learn(TABLE, typed)).step).toBeNull();
});
