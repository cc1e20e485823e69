import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { findBrowser } from './browser.mjs';

const edge = process.platform === 'win32' ? 'msedge.exe' : 'msedge';

test('a browser is found in any folder of the PATH', () => {
  const folder = tempFolder({ [edge]: '' });
  expect(findBrowser({ PATH: [tempFolder(), folder].join(path.delimiter) })).toBe(path.join(folder, edge));
});

test('the setting comes before the PATH', () => {
  expect(findBrowser({ PATH: tempFolder({ [edge]: '' }), TIDYBATCH_BROWSER: 'my-browser' })).toBe('my-browser');
});
