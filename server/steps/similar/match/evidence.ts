import type { Traits } from '../values/roles.ts';

/** What counts of each further value of a set, beside its strongest. */
const FURTHER = 0.5;

export const setNumberOf = ({ set }: Traits): number => [undefined, 'place', 'other'].indexOf(set);

/** Multiplies likelihood ratios. Street, postcode and town say much the same, so a set counts for less than its product. */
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

  /** The logarithm of it all. It then starts afresh. */
  take(): number {
    let strongest = 1;
    for (let at = 0; at < this.strongest.length; at++) {
      strongest *= this.strongest[at];
      this.strongest[at] = 1;
    }
    const total = Math.log(this.alone * strongest) + FURTHER * Math.log(this.inSets / strongest);
    this.alone = 1;
    this.inSets = 1;
    return total;
  }
}
