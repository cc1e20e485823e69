import type { Problem } from '../problems.ts';

const SAME: Record<string, string | undefined> = {
  GBP: '£',
  EUR: '€',
  USD: '$',
  US$: '$',
  JPY: '¥',
  円: '¥',
  INR: '₹',
  BRL: 'R$',
};

/** Notices when amounts that are taken as one kind are in different currencies. */
export class Units {
  readonly #seen = new Set<string>();

  note(unit: string): void {
    if (unit) this.#seen.add(SAME[unit] ?? unit);
  }

  warning(column: string, effect: string): Problem | undefined {
    if (this.#seen.size < 2) return undefined;
    return {
      code: 'mixed-units',
      message: `${column} has amounts in ${new Intl.ListFormat('en-GB').format(this.#seen)}. ${effect}`,
    };
  }
}
