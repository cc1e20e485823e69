import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { hasSecondCore } from '../work/helper-thread.ts';
import { stampOf } from '../work/stamp.ts';
import { Stamper } from './stamper.ts';

test.runIf(hasSecondCore())('stamps are the same, and in the same order, once another thread takes half', async () => {
  const folder = tempFolder({ a: '', é: '1', c: '22' });
  const locations = Array.from({ length: 1001 }, (_, at) => path.join(folder, ['a', 'é', 'gone', 'c'][at % 4]));
  const wanted = locations.map((location) => (fs.existsSync(location) ? stampOf(fs.lstatSync(location)) : undefined));
  const stamper = new Stamper();
  const asked = vi.spyOn(fs, 'lstatSync');
  onTestFinished(() => {
    asked.mockRestore();
    stamper.close();
  });
  do {
    asked.mockClear();
    expect(await stamper.stampsOf(locations)).toEqual(wanted);
  } while (asked.mock.calls.length === 1001);
  expect(asked).toHaveBeenCalledTimes(500);
});
