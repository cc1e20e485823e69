import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { ANYWHERE, allowedPath, isInside, isSafeToLookUp, pathInSource, sourceFolder } from './paths.ts';

const refused = (code: string) => expect.objectContaining({ problem: expect.objectContaining({ code }) });

function places() {
  const home = tempFolder({
    'root/in/a.csv': '',
    'root/data/uploads/one/a.csv': '',
    'root/data/uploads/two/a.csv': '',
    'root-other/a.csv': '',
  });
  const [root, outside] = [path.join(home, 'root'), path.join(home, 'root-other')];
  const link = (name: string, target: string) => fs.symlinkSync(target, path.join(root, name), 'junction');
  link('out', outside);
  link('to-data', path.join(root, 'data'));
  link('to-nothing', path.join(outside, 'new'));
  link('to-in', path.join(root, 'in'));
  link('loop', path.join(root, 'loop'));
  return { root, outside, reach: { roots: [root], dataFolder: path.join(root, 'data') } };
}

test.each([
  '../root-other',
  'out',
  'out/new/deeper',
  'to-nothing',
  'to-nothing/a',
  'loop',
  'data',
  'data/new',
  'to-data/uploads',
  'in/../..',
  'in/\0',
])('%j is out of reach', (way) => {
  const { root, reach } = places();
  expect(() => allowedPath(reach, `${root}/${way}`)).toThrow(refused('forbidden-path'));
  expect(() => pathInSource(reach, root, way)).toThrow(refused('forbidden-path'));
});

test('a place that does not exist yet is allowed, by its real path', () => {
  const { root, reach } = places();
  expect(allowedPath(reach, path.join(root, 'to-in', 'new', 'b.csv'))).toBe(path.join(root, 'in', 'new', 'b.csv'));
  expect(allowedPath(reach, path.join(root, 'data-2'))).toBe(path.join(root, 'data-2'));
  expect(allowedPath(reach, path.join(root, '..dots'))).toBe(path.join(root, '..dots'));
});

test('the command line reaches everything but the data folder', () => {
  const { outside, reach } = places();
  const anywhere = { ...reach, roots: [ANYWHERE] };
  expect(allowedPath(anywhere, outside)).toBe(outside);
  expect(() => allowedPath(anywhere, reach.dataFolder)).toThrow(refused('forbidden-path'));
});

test('an upload opens its own folder and nothing else of the data folder', () => {
  const { reach } = places();
  const folder = sourceFolder(reach, { upload: 'one' });
  expect(pathInSource(reach, folder, 'a.csv')).toBe(path.join(folder, 'a.csv'));
  expect(() => pathInSource(reach, folder, '../two/a.csv')).toThrow(refused('forbidden-path'));
  for (const upload of ['..', '../..', 'one/', 'three'])
    expect(() => sourceFolder(reach, { upload })).toThrow(refused('not-found'));
});

test('no mix of dots, links and names leads out', () => {
  const { root, reach } = places();
  const part = fc.constantFrom(
    '..',
    '.',
    '',
    'in',
    'out',
    'to-in',
    'to-data',
    'to-nothing',
    'data',
    'root',
    'root-other',
    'new',
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 6 }), (parts) => {
      let real: string;
      try {
        real = allowedPath(reach, [root, ...parts].join('/'));
      } catch (error) {
        return void expect(error).toEqual(refused('forbidden-path'));
      }
      expect(`${real}${path.sep}`.startsWith(root + path.sep)).toBe(true);
      expect(['out', 'data', 'to-data', 'to-nothing']).not.toContain(path.relative(root, real).split(path.sep)[0]);
    }),
    { numRuns: 500 },
  );
});

describe('on Windows', () => {
  test.each([
    '\\\\host\\share\\a',
    '//host/share',
    '\\\\?\\C:\\a',
    '\\\\.\\pipe\\a',
    'C:\\a.csv:stream',
    '\\\\files\\team2\\a',
  ])('%s is refused before any disk call', (location) => {
    expect(isSafeToLookUp(location, ['C:\\', '\\\\files\\team\\'], path.win32)).toBe(false);
  });

  test('a share that is a root can be used, and capitals do not matter', () => {
    expect(isSafeToLookUp('\\\\FILES\\team\\a', ['\\\\files\\team\\'], path.win32)).toBe(true);
    expect(isInside('C:\\Users\\Me', 'c:\\users\\me\\a', path.win32)).toBe(true);
    expect(isInside('C:\\Users\\Me', 'D:\\Users\\Me', path.win32)).toBe(false);
  });
});
