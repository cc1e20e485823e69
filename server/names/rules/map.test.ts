import { expect, it } from 'vitest';
import { planned } from '../../testing/plans.ts';
import { selfNamed } from '../../testing/sources.ts';

async function mapped(names, list, rule = {}, step = {}) {
  const { plan } = await planned(
    { ...selfNamed(names), 'names.csv': list },
    {
      select: { subfolders: true },
      steps: [{ op: 'rename', rules: [{ rule: 'map', list: { path: 'names.csv' }, ...rule }], ...step }],
    },
  );
  const fates = names.map((name) => {
    const { newPath, status, warnings } = plan.files.withPath(name);
    return [newPath ?? status, ...warnings.map(({ code }) => `!${code}`)].join(' ');
  });
  return [...fates, plan.summary.unmatched?.entries];
}

it('takes a path before a bare name, with either slash', async () => {
  const list = '2023\\a.pdf,2023\\First.pdf\na.pdf,Other.pdf\n2025/a.pdf,Late.pdf\n';
  expect(await mapped(['2023/a.pdf', '2024/a.pdf'], list)).toEqual([
    '2023/First.pdf',
    '2024/Other.pdf',
    ['2025/a.pdf'],
  ]);
});

it('keeps endings, and does not guess between two files for a name without one', async () => {
  const list = 'a,Letter to Mr.Ford\nb.jpeg,New.JPG\nc,Either\n';
  expect(await mapped(['a.pdf', 'b.jpeg', 'c.doc', 'c.pdf'], list, { keepEnding: true })).toEqual([
    'Letter to Mr.Ford.pdf',
    'New.JPG',
    'unchanged !no-match',
    'unchanged !no-match',
    undefined,
  ]);
});

it('warns of a lost ending, but not of a changed one', async () => {
  const list = 'a.pdf,Mr.Ford\nb.txt,b.csv\nc.pdf,x.pdf\nd.pdf,y.pdf\n';
  const step = { names: { 'c.pdf': 'Typed' }, skip: ['d.pdf'] };
  expect(await mapped(['a.pdf', 'b.txt', 'c.pdf', 'd.pdf'], list, {}, step)).toEqual([
    'Mr.Ford !ending-lost',
    'b.csv',
    'Typed !ending-lost',
    'unchanged',
    undefined,
  ]);
});
