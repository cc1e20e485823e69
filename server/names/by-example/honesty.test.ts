import { expect, it } from 'vitest';
import { onePage } from '../../testing/documents.ts';
import { tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { selectIn, selfNamed } from '../../testing/sources.ts';
import { inferRules } from './index.ts';

async function learn(contents, examples: Record<string, string>, select = {}) {
  const folder = tempFolder(Array.isArray(contents) ? selfNamed(contents) : contents);
  const { files } = await selectIn(folder, select);
  const given = files.filter(({ path }) => path in examples).map((file) => ({ file, name: examples[file.path] }));
  const { rules, fields, guess, ask } = await inferRules(given, files, true);
  if (!rules) return { names: null };
  const { plan } = await planned(folder, {
    select,
    read: { documents: true },
    fields,
    steps: [{ op: 'rename', rules, guess }],
  });
  const names = [...plan.files].map(({ newPath, problem, warnings }) =>
    [problem?.code ?? newPath, ...warnings.map(({ code }) => `!${code}`)].join(' '),
  );
  return { names, ask, rules, guessed: plan.summary.guessed };
}

const SCANS = ['scan0001.pdf', 'scan0002.pdf', 'scan0003.pdf'];

it.each(['2026-11-01 Acme.pdf', '01.11.2026 Acme.pdf', 'Acme.pdf'])(
  'makes up no names from %s for a scan',
  async (name) => {
    expect((await learn(SCANS, { 'scan0001.pdf': name })).names).toBeNull();
  },
);

it.each([
  ['2026-11-20 Acme 1.pdf', '2026-11-20 Acme 2.pdf'],
  ['Invoice 4471.pdf', 'Invoice 4472.pdf'],
])('marks every name after %s, until a second example bears it out', async (first, second) => {
  const once = await learn(SCANS, { 'scan0001.pdf': first });
  expect([once.names?.slice(0, 2), once.guessed, once.ask?.path]).toEqual([
    [first, `${second} !guessed`],
    2,
    'scan0002.pdf',
  ]);
  expect((await learn(SCANS, { 'scan0001.pdf': first, 'scan0002.pdf': second })).guessed).toBeUndefined();
});

it('asks about the file on which the fitting rules disagree, and marks only that', async () => {
  const { names, ask } = await learn(['Ann Lee.jpg', 'Bo van Dam.jpg', 'Cy Ray.jpg'], {
    'Ann Lee.jpg': 'Lee, Ann.jpg',
  });
  expect(names).toEqual(['Lee, Ann.jpg', expect.stringContaining('!guessed'), 'Ray, Cy.jpg']);
  expect(ask).toEqual({
    path: 'Bo van Dam.jpg',
    names: expect.arrayContaining(['van Dam, Bo.jpg', 'Dam, Bo van.jpg']),
  });
});

it('marks numbers that run on into another folder', async () => {
  const files = ['Oslo/x.jpg', 'Oslo/k.jpg', 'Rome/c.jpg'];
  const { names } = await learn(
    files,
    { 'Oslo/k.jpg': 'Oslo 1.jpg', 'Oslo/x.jpg': 'Oslo 2.jpg' },
    { subfolders: true },
  );
  expect(names).toEqual(['Oslo/Oslo 1.jpg', 'Oslo/Oslo 2.jpg', 'Rome/Rome 3.jpg !guessed']);
});

it('does not learn an example by heart', async () => {
  const examples = { 'Tom Baker payslip.pdf': 'T100 payslip.pdf', 'Uma Patel payslip.pdf': 'Q7 payslip.pdf' };
  expect((await learn([...Object.keys(examples), 'Vi Orr payslip.pdf'], examples)).names).toBeNull();
});

it('finds the labels of what was typed in the documents, and another supplier’s from a second example', async () => {
  const acme = (number, day) =>
    onePage('Acme Ltd', 'INVOICE', `Invoice no: ${number}`, `Date: ${day}`, 'Due: 1 June 2025');
  const oak = (number, day) =>
    onePage('Oak & Sons', 'Invoice', { 60: 'Our ref', 200: 'Issued' }, { 60: number, 200: day });
  const files = {
    'scan1.pdf': acme('A/17', '14 March 2024'),
    'scan2.pdf': acme('A/9', '2 April 2024'),
    'scan3.pdf': oak('5501', '20/01/25'),
    'scan4.pdf': oak('5490', '28/12/24'),
  };
  const first = { 'scan1.pdf': '2024-03-14 Invoice Acme A-17.pdf' };
  expect((await learn(files, first)).names).toEqual([
    first['scan1.pdf'],
    '2024-04-02 Invoice Acme A-9.pdf',
    'no-value',
    'no-value',
  ]);
  const { names, rules } = await learn(files, { ...first, 'scan3.pdf': '2025-01-20 Invoice Oak 5501.pdf' });
  expect(names?.slice(1)).toEqual([
    '2024-04-02 Invoice Acme A-9.pdf',
    '2025-01-20 Invoice Oak 5501.pdf',
    '2024-12-28 Invoice Oak 5490.pdf',
  ]);
  expect(rules).toEqual([{ rule: 'template', text: '{@Date} Invoice {@Sender} {@Invoice no}', start: 1 }]);
});
