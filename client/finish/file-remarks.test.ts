import { expect, test } from 'vitest';
import type { FileItem } from '../../shared/api/plans.ts';
import { remarksOn } from './file-remarks.ts';

test('many warnings of one kind leave room for one of another', () => {
  const file = (path: string, code: string) => ({ path, warnings: [{ code, message: `Has ${code}.` }] }) as FileItem;
  const files = [...[...'abcdef'].map((path) => file(`${path}.csv`, 'uneven-row')), file('g.csv', 'bad-bytes')];
  expect(remarksOn(files, ({ warnings }) => warnings, true)).toEqual([
    'a.csv: Has uneven-row. The report has more like this, about b.csv, c.csv, d.csv and 2 more.',
    'g.csv: Has bad-bytes.',
  ]);
});
