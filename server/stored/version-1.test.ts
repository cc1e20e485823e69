import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApi } from '../testing/api.ts';
import { snapshot } from '../testing/files.ts';
import { restoredHome } from '../testing/fixtures.ts';

// Written by the first release, and never to be regenerated: every later one must read it.
const FIXTURE = new URL('fixtures/version-1', import.meta.url);

test('a version-1 data folder still gives its settings, history, Undo, and a recipe with its dropped list', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-01') });
  onTestFinished(() => void vi.useRealTimers());
  const api = await startApi({ root: restoredHome(FIXTURE) });
  const folder = path.join(api.root, 'files');
  expect((await api.call('GET', '/settings')).body).toEqual({ keepDays: 90 });
  const { items, unreadable } = (await api.call('GET', '/jobs')).body;
  expect([items, unreadable]).toMatchObject([
    [{ state: 'applied', source: { folder }, summary: { rowsIn: 2, rowsOut: 1 } }],
    [],
  ]);

  const { id } = items[0];
  expect((await api.call('GET', `/jobs/${id}/diff?path=people.csv&show=removed`)).body.items).toMatchObject([
    { cells: ['2', 'b@example.com'] },
  ]);
  expect((await api.call('POST', `/jobs/${id}/undo`)).body).toEqual({ id });
  const { state, error } = await api.settled(id);
  expect([state, error]).toEqual(['undone', undefined]);
  expect(snapshot(folder)).toEqual({ 'people.csv': 'id,email\n1,a@example.com\n2,b@example.com\n' });

  const [{ name, recipe }] = (await api.call('GET', '/recipes')).body.items;
  expect([name, (await api.preview({ folder }, recipe.steps)).summary?.rowsOut]).toEqual(['Weekly', 1]);
});
