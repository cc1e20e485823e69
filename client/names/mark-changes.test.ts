import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitted, markChanges, type Piece } from './mark-changes.ts';

const shown = (pieces: Piece[]) => pieces.map(({ text, isChanged }) => (isChanged ? `[${text}]` : text)).join('');
const joined = (pieces: Piece[]) => pieces.map(({ text }) => text).join('');

describe('marking the changes in a name', () => {
  it.each([
    ['[IMG]_12.jpg', '[Trip]_12.jpg'],
    ['report.pdf', '[2021-03/]report.pdf'],
    ['invoi[ce].pdf', 'invoi.pdf'],
    ['page [19].png', 'page [20].png'],
    ['north_[draft_]2021.csv', 'north_2021.csv'],
    ['[Photo Jul 04, 5 49 44 PM].jpg', '[2015-07-04 1749].jpg'],
    ['same.txt', 'same.txt'],
  ])('shows %s beside %s', (before, after) => {
    const marked = markChanges(before.replace(/[[\]]/g, ''), after.replace(/[[\]]/g, ''));
    expect([shown(marked.before), shown(marked.after)]).toEqual([before, after]);
  });

  it('keeps a change at the end of a long name in view', () => {
    const { after } = markChanges(`${'long '.repeat(40)}name.pdf`, `${'long '.repeat(40)}name 2.pdf`);
    expect(shown(fitted(after, 25))).toBe('long long…long name[ 2].pdf');
    expect(fitted(after, 210)).toEqual(after);
  });

  it('shows both names whole, and leaves unmarked only what they share', () => {
    const name = fc.string({ unit: fc.constantFrom(...'aAbB12 _.-é😀\n', 'e\u0301') });
    const unmarked = (pieces: Piece[]) => joined(pieces.filter((piece) => !piece.isChanged));
    const property = fc.property(name, name, (oldName, newName) => {
      const { before, after } = markChanges(oldName, newName);
      expect([joined(before), joined(after)]).toEqual([oldName, newName]);
      expect(unmarked(before)).toBe(unmarked(after));
    });
    fc.assert(property);
  });
});
