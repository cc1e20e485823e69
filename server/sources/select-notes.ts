import type { Problem, ProblemCode } from '../../shared/problems.ts';
import { inNaturalOrder } from './natural-order.ts';

const MOST_NAMED = 3;

/** “a, b, c and 4 more”. */
export function someOf(names: string[], total = names.length): string {
  const others = total > MOST_NAMED ? ` and ${(total - MOST_NAMED).toLocaleString('en')} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + others;
}

/** The files that were left out for one reason. */
export class LeftOut {
  #named: string[] = [];
  #count = 0;

  /** The first by name are the ones named, whatever order the drive gives them in. */
  add(path: string): void {
    this.#named = inNaturalOrder([...this.#named, path]).slice(0, MOST_NAMED);
    this.#count++;
  }

  /** One note for them all; none if there are none. */
  note(code: ProblemCode, reason: string): Problem[] {
    const count = this.#count;
    if (count === 0) return [];
    return [{ code, message: `${someOf(this.#named, count)} ${count === 1 ? 'was' : 'were'} left out: ${reason}.` }];
  }
}
