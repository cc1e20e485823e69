import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_SCROLL_PIXELS, rescale } from './scroll-scale.ts';

test('every place in a list of any height has its own place on the scroll bar, ends included', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: MAX_SCROLL_PIXELS, max: 2e9 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (height, share) => {
        const onBar = rescale(height * share, height, MAX_SCROLL_PIXELS);
        expect(rescale(onBar, MAX_SCROLL_PIXELS, height)).toBeCloseTo(height * share, 2);
        expect(rescale(height, height, MAX_SCROLL_PIXELS)).toBe(MAX_SCROLL_PIXELS);
      },
    ),
  );
});
