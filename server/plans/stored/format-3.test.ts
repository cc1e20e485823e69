import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApi } from '../../testing/api.ts';
import { snapshot } from '../../testing/files.ts';
import { restoredHome } from '../../testing/fixtures.ts';

// Four applied jobs, written by a release of that format and never to be regenerated.
const FIXTURE = new URL('fixtures/format-3', import.meta.url);
const LONG = 'x'.repeat(33_000);

test('plans of format 3 show their diffs and results, and are undone', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-26') });
  onTestFinished(() => void vi.useRealTimers());
  const api = await startApi({ root: restoredHome(FIXTURE) });
  const { items } = (await api.call('GET', '/jobs')).body;
  const idOf = (name) => items.find(({ sourceName }) => sourceName === name).id;
  const view = async (name, route) => (await api.call('GET', `/jobs/${idOf(name)}/${route}`)).body;

  expect((await view('edit', 'diff?path=people.csv&show=all')).items).toMatchObject([
    { change: 'edited', cells: ['1', 'Bob', 'short'], before: ['1', 'Rob', 'short'] },
    { change: 'removed', cells: ['2', 'Bob', 'short'], reason: 'Same name as row 2' },
    { change: 'edited', cells: ['3', 'Ann', `${LONG} Bob`], before: ['3', 'Ann', `${LONG} Rob`] },
    { change: 'kept', cells: ['4', 'Eve', ''] },
  ]);
  const brief = await view('edit', 'diff?path=people.csv&show=all&brief=true');
  expect(brief.items[2].cells[2]).toBe(`…${'x'.repeat(29)} Bob`);
  const ofBook = await view('book', 'diff?path=people.xlsx&show=all');
  expect(ofBook.items.map(({ change, cells }) => `${change} ${cells}`)).toEqual([
    'edited 1,Bob',
    'removed 2,Bob',
    'kept 3,Ann',
  ]);
  expect((await view('book', 'table?path=people (result).xlsx')).rows.join(' ')).toBe('1,Bob 3,Ann');
  expect((await view('sort', 'table?path=sums.csv')).rows.join(' ')).toBe('c,-1 a,9 b,10');
  expect((await view('merge', 'table?path=all.csv')).rows.join(' ')).toBe('1,Ann, 2,Bob,York');

  for (const { id } of items) {
    await api.call('POST', `/jobs/${id}/undo`);
    expect((await api.settled(id)).state).toBe('undone');
  }
  expect(snapshot(path.join(api.root, 'files'))).toEqual({
    'book/people.xlsx': expect.any(String),
    'edit/people.csv': `id,name,note\n1,Rob,short\n2,Bob,short\n3,Ann,${LONG} Rob\n4,Eve,\n`,
    'merge/a.csv': 'id,name\n1,Ann\n',
    'merge/b.csv': 'name,id,town\nBob,2,York\n',
    'sort/sums.csv': 'name,sum\nb,10\na,9\nc,-1\n',
  });
});
