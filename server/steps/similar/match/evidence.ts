import type { Traits } from '../values/roles.ts';

export const setNumberOf = ({ set }: Traits): number => [undefined, 'place', 'other'].indexOf(set);

/**
 * Multiplies likelihood ratios. Street, postcode and town say much the same, so in such a set only the strongest counts
 * in full, and the others by their square roots.
 */
export class Evidence {
  private alone = 1;
  private inSets = 1;
  /** For each set, its strongest ratio for and against. */
  private readonly strongest = new Float64Array(4).fill(1);

  add(ratio: number, set: number): void {
    if (set === 0) {
      this.alone *= ratio;
      return;
    }
    this.inSets *= ratio;
    const at = 2 * set - 2;
    this.strongest[at] = Math.max(this.strongest[at], ratio);
    this.strongest[at + 1] = Math.min(this.strongest[at + 1], ratio);
  }

  /** Gives the product, and starts afresh. */
  take(): number {
    let strongest = 1;
    for (let at = 0; at < this.strongest.length; at++) {
      strongest *= this.strongest[at];
      this.strongest[at] = 1;
    }
    const total = this.alone * Math.sqrt(this.inSets * strongest);
    this.alone = 1;
    this.inSets = 1;
    return total;
  }
}
