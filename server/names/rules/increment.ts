import type { NewName } from '../new-name.ts';
import type { RuleOf } from './part.ts';

const LAST_NUMBER = /(?<!\d)\d+(?=\D*$)/;

export function increment(names: NewName[], { by, digits: fixedWidth }: RuleOf<'increment'>): void {
  // `10` alone does not show whether it counts down to `9` or `09`, but its neighbours do.
  const paddedWidths = new Set<number>();
  for (const { stem } of names) {
    const digits = LAST_NUMBER.exec(stem)?.[0];
    if (digits?.startsWith('0')) paddedWidths.add(digits.length);
  }
  for (const name of names) {
    const digits = LAST_NUMBER.exec(name.stem)?.[0];
    if (digits === undefined) continue;
    const sum = BigInt(digits) + BigInt(by);
    const width = fixedWidth ?? (paddedWidths.has(digits.length) ? digits.length : 0);
    if (sum >= 0) name.stem = name.stem.replace(LAST_NUMBER, String(sum).padStart(width, '0'));
    else {
      const message = `The number in ${name.file.path} would go below zero. Count down by less, or leave the file out.`;
      name.problem = { code: 'invalid-name', message };
    }
  }
}
