import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder, writeFiles } from '../testing/folders.ts';
import { fingerprint, refresh } from './freshness.mjs';

test('a build is stale after a change of content or name, but not after one of date or tests', () => {
  const folder = tempFolder({ 'deep/a.ts': 'one' });
  const first = fingerprint([folder]);
  fs.utimesSync(path.join(folder, 'deep/a.ts'), 0, 0);
  writeFiles(folder, { 'a.test.ts': '' });
  expect(fingerprint([folder])).toBe(first);

  writeFiles(folder, { 'deep/a.ts': 'two' });
  const second = fingerprint([folder]);
  fs.renameSync(path.join(folder, 'deep/a.ts'), path.join(folder, 'deep/b.ts'));
  expect(new Set([first, second, fingerprint([folder])]).size).toBe(3);
});

test('a build is made once for the same inputs, and again after one that failed halfway', () => {
  const folder = tempFolder();
  const build = vi.fn(() => true);
  expect([refresh(folder, 'old', build), refresh(folder, 'old', build)]).toEqual([true, true]);
  expect(build).toHaveBeenCalledTimes(1);

  expect(refresh(folder, 'new', () => false)).toBe(false);
  refresh(folder, 'old', build);
  expect(build).toHaveBeenCalledTimes(2);
});
