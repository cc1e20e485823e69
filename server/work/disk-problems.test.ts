import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ProblemError } from '../../shared/problems.ts';
import { systemError } from '../testing/changes/faulty-disk.ts';
import { refused } from '../testing/changes/scene.ts';
import { tempFolder } from '../testing/folders.ts';
import { diskProblem } from './disk-problems.ts';

describe('diskProblem', () => {
  it.each([
    ['ENOSPC', 'write', 'disk-full'],
    ['EBUSY', 'read', 'file-in-use'],
    ['EROFS', 'write', 'read-only'],
    ['EACCES', 'write', 'read-only'],
    ['EACCES', 'read', 'unreadable'],
    ['EIO', 'read', 'drive-gone'],
    ['EFBIG', 'write', 'too-large'],
    ['ELOOP', 'read', 'unreadable'],
  ] as const)('names the file when %s stops a %s', (code, doing, problem) => {
    expect(diskProblem(systemError(code), 'sales.csv', doing)).toMatchObject(refused(problem, 'sales.csv'));
  });

  it('knows a real error', async () => {
    const error = await fs.promises.readFile(path.join(tempFolder(), 'gone')).catch((thrown) => thrown);
    expect(diskProblem(error, 'gone', 'read')).toMatchObject(refused('not-found'));
  });

  it('returns any other error as it is', () => {
    for (const error of [new TypeError('ours'), systemError('ERR_OUT_OF_RANGE'), new ProblemError('not-text', 'No.')]) {
      expect(diskProblem(error, 'a', 'read')).toBe(error);
    }
  });

  it.each([
    ['win32', 'read-only', 'permission'],
    ['darwin', 'read-only', 'Privacy & Security'],
  ] as const)('does not blame Excel when %s denies access', (platform, code, words) => {
    expect(diskProblem(systemError('EPERM'), 'pay.csv', 'write', platform)).toMatchObject(refused(code, words));
  });
});
