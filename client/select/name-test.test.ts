import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { globOf, nameTestOf } from './name-test.ts';

describe('sentences about names', () => {
  it.each([
    [{ type: '*.PDF', how: 'contains', text: '' }, '*.PDF'],
    [{ type: 'jpg, .png', how: 'starts', text: 'IMG' }, 'IMG*.{jpg,png}'],
    [{ type: '', how: 'contains', text: '[old]' }, String.raw`*\[old\]*`],
    [{ type: '', how: 'ends', text: 'final' }, '*final{,.*}'],
    [{ type: ' ', how: 'starts', text: '' }, undefined],
  ] as const)('turn %j into the glob %s', (test, glob) => {
    expect(globOf(test)).toBe(glob);
  });

  it('show a glob that they cannot put into words as it is', () => {
    expect(nameTestOf('2021/**/a?.txt')).toEqual({ type: '', how: 'glob', text: '2021/**/a?.txt' });
  });

  it('mean the same after being saved and opened again', () => {
    const sentence = fc.record({
      type: fc.constantFrom('', 'pdf', 'jpg, png', 'tar.gz'),
      how: fc.constantFrom('contains', 'starts', 'ends'),
      text: fc.string({ minLength: 1, unit: fc.constantFrom(...'ab1 .*?[]{},\\é') }),
    });
    const property = fc.property(sentence, (test) => {
      const glob = globOf(test) as string;
      expect(globOf(nameTestOf(glob))).toBe(glob);
    });
    fc.assert(property);
  });
});
