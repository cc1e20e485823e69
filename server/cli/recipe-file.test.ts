import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { readRecipeFile } from './recipe-file.ts';

const read = (content) => readRecipeFile(path.join(tempFolder({ 'recipe.json': content }), 'recipe.json'));
const TEXT = '{"version": 1,\r\n"steps": [{"op": "dedupe", "columns": ["Straße"]}]}\r\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads a recipe that was saved as %s', (_, bytes) => {
  expect(read(bytes).steps).toMatchObject([{ columns: ['Straße'] }]);
});

test('names the line where the JSON goes wrong', () => {
  expect(() => read('{"version": 1,\n"steps": [\n{"op": "move", "to": "C:\\Users"}]}')).toThrow(
    'not valid JSON at line 3',
  );
  expect(() => read('')).toThrow('not valid JSON.');
});
