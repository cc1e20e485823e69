import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startApi } from '../testing/api.ts';

test('the report of a delete says what has happened, with each file’s size and date', async () => {
  const api = await startApi();
  const folder = api.folder({ 'a.txt': 'four' });
  const changed = new Date(2021, 2, 14, 9, 30);
  fs.utimesSync(path.join(folder, 'a.txt'), changed, changed);
  const { id } = await api.preview({ folder }, [{ op: 'trash' }]);
  const report = async () =>
    String((await api.call('GET', `/jobs/${id}/report`)).bytes)
      .trim()
      .split('\r\n');
  expect(await report()).toEqual([
    'file,bytes,last changed,status,note',
    'a.txt,4,2021-03-14 09:30:00,would be removed (preview only),',
  ]);
  for (const [verb, status] of [
    ['apply', 'removed'],
    ['undo', 'undone'],
  ]) {
    await api.call('POST', `/jobs/${id}/${verb}`, { mode: 'replace' });
    await api.settled(id);
    expect((await report())[1]).toBe(`a.txt,4,2021-03-14 09:30:00,${status},`);
  }
});
