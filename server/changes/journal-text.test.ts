import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readingBytes } from '../work/lines.ts';
import { journalText, parseJournal } from './journal-text.ts';

const textOf = (journal) => [...journalText(journal)].join('');
const parsed = (text: string) => parseJournal(readingBytes(Buffer.from(text)));

const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('"entries":[', 'a,', 'a\nb', ']'));
const names = fc.array(name, { maxLength: 4 });
const journals = fc.record({
  format: fc.constant(1),
  id: name,
  drives: names,
  folders: fc.oneof(names, fc.array(name, { minLength: 255, maxLength: 258 })),
  foldersToMake: names,
  foldersToRemove: names,
  entries: fc.array(name.map((to) => ({ to }))),
});

test('a journal is plain JSON, and reads back the same in any layout', () => {
  fc.assert(
    fc.property(journals, (journal) => {
      const { entries, ...rest } = journal;
      const foldersOnOneLine = `${JSON.stringify(rest).slice(0, -1)},"entries":[\n${entries.map((entry) => JSON.stringify(entry)).join(',\n')}\n]}\n`;
      const text = textOf(journal);
      expect(JSON.parse(text)).toEqual(journal);
      const layouts = [
        text,
        text.replaceAll('\n', '\r\n'),
        foldersOnOneLine,
        JSON.stringify(journal),
        JSON.stringify(journal, null, 2),
      ];
      for (const layout of layouts) expect(parsed(layout)).toEqual(journal);
    }),
    { numRuns: 40 },
  );
});

const SMALL = {
  format: 1,
  id: 'a',
  drives: ['/'],
  folders: ['/a'],
  foldersToMake: [],
  foldersToRemove: [],
  entries: [{ to: '/a/b' }, { to: '/a/c' }],
};

test('a journal that is cut short anywhere, or has a bad entry, is damaged', () => {
  const text = textOf(SMALL);
  for (let length = 0; length < text.length - 1; length++) expect(parsed(text.slice(0, length))).toBe('damaged');
  expect(parsed(text.replace('"/a/c"', '7'))).toBe('damaged');
  expect(parsed(text.replace('{"to":"/a/b"},', '\0\0\0'))).toBe('damaged');
  expect(parsed(text.replace('{"to":"/a/c"}', ' {"to":"/a/c"}'))).toBe('damaged');
});

test('a newer journal is told from a damaged one, whatever its entries', () => {
  expect(parsed(textOf({ ...SMALL, format: 3, entries: [{ to: 7 }] }))).toBe('newer');
});
