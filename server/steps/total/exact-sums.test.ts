import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount } from '../../../shared/values/amounts.ts';
import { ExactSums } from './exact-sums.ts';

test('sums equal those of whole numbers of any size, whatever decimals come later', () => {
  const units = fc.oneof(...[10n ** 3n, 10n ** 15n, 10n ** 25n].map((most) => fc.bigInt(-most, most)));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), units, fc.nat(18)), { maxLength: 40, size: 'max' }), (amounts) => {
      const sums = new ExactSums();
      const most = Math.max(0, ...amounts.map(([, , decimals]) => decimals));
      const wanted = [0n, 0n, 0n];
      for (const [group, number, decimals] of amounts) {
        sums.add(group, readAmount(`${number}e-${decimals}`, '.'));
        wanted[group] += number * 10n ** BigInt(most - decimals);
      }
      const texts = [0, 1, 2].map((group) => sums.textOf(group));
      expect(texts.map((text) => BigInt(text.replace('.', '')))).toEqual(wanted);
      expect(texts[0].split('.')[1]?.length ?? 0).toBe(most);
    }),
  );
});
