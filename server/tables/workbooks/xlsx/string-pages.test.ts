import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/folders.ts';
import { StringPages } from './string-pages.ts';

test('gives back any string in any order, however few fit in memory, and leaves no file', () => {
  const folder = tempFolder();
  const pageOfStrings = fc.array(fc.string({ unit: 'grapheme' }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(pageOfStrings, fc.nat())), fc.nat(300), (turns, mostBytes) => {
      const pages = new StringPages(path.join(folder, 'strings'), mostBytes);
      for (const [strings, asked] of turns) {
        pages.add(strings);
        const page = asked % pages.length;
        expect([0, 1, 2].map((place) => pages.stringAt(page, place))).toEqual(turns[page][0]);
      }
      pages.remove();
      expect(fs.readdirSync(folder)).toEqual([]);
    }),
  );
});
