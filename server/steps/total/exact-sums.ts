import type { Amount } from '../../../shared/values/amounts.ts';
import { longerThan } from '../../work/arrays.ts';

/** A whole number of up to this many digits is exact as a double. */
export const SAFE_DIGITS = 15;

/** A sum for each group, in whole units of the last decimal: a double while that is exact, and a BigInt past it. */
export class ExactSums {
  /** As many as the most precise amount has. */
  decimals = 0;
  #small: Float64Array = new Float64Array(0);
  readonly #large = new Map<number, bigint>();

  /** Adds `units` ÷ 10^`decimals`, where `units` is a safe whole number. */
  addUnits(group: number, units: number, decimals: number): void {
    if (decimals > this.decimals) this.#rescale(decimals);
    if (group >= this.#small.length) this.#small = longerThan(this.#small, group);
    const scaled = decimals === this.decimals ? units : units * 10 ** (this.decimals - decimals);
    const sum = this.#small[group] + scaled;
    if (Number.isSafeInteger(scaled) && Number.isSafeInteger(sum)) this.#small[group] = sum;
    else this.#addLarge(group, BigInt(units), decimals);
  }

  add(group: number, { isNegative, whole, fraction }: Amount): void {
    const digits = (isNegative ? '-' : '') + whole + fraction;
    const isSmall = digits.length <= SAFE_DIGITS;
    this.addUnits(group, isSmall ? Number(digits) : 0, fraction.length);
    if (!isSmall) this.#addLarge(group, BigInt(digits), fraction.length);
  }

  /** As a plain number. */
  textOf(group: number): string {
    return this.#written(BigInt(this.#small[group] ?? 0) + (this.#large.get(group) ?? 0n));
  }

  /** Of all the groups. */
  get total(): string {
    let units = 0n;
    for (const sums of [this.#small, this.#large.values()]) for (const sum of sums) units += BigInt(sum);
    return this.#written(units);
  }

  #written(units: bigint): string {
    const digits = String(units < 0 ? -units : units).padStart(this.decimals + 1, '0');
    const point = digits.length - this.decimals;
    return (units < 0 ? '-' : '') + digits.slice(0, point) + (this.decimals > 0 ? `.${digits.slice(point)}` : '');
  }

  #addLarge(group: number, units: bigint, decimals: number): void {
    this.#large.set(group, (this.#large.get(group) ?? 0n) + units * 10n ** BigInt(this.decimals - decimals));
  }

  #rescale(decimals: number): void {
    const [old, small] = [this.decimals, this.#small];
    this.decimals = decimals;
    this.#small = new Float64Array(small.length);
    for (const [group, units] of this.#large) this.#large.set(group, units * 10n ** BigInt(decimals - old));
    for (const [group, units] of small.entries()) if (units !== 0) this.addUnits(group, units, old);
  }
}
