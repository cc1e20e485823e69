import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import type { Problem } from '../../shared/problems.ts';
import { runsOf } from './runs.ts';
import type { ListRows } from './source-file.ts';

const comparable = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Finds a list's entries in names. It looks up each stretch of a name, so the list's length does not matter. */
export class EntriesInNames {
  readonly #list: ListRows;
  /** Each entry as it was first written, by its key. */
  readonly #entries = new Map<string, string>();
  readonly #matched = new Set<string>();
  readonly #lengths = new Set<number>();
  #hasColumns = false;

  constructor(list: ListRows) {
    this.#list = list;
    for (const cells of list.rows) {
      const key = comparable(cells[0] ?? '');
      this.#hasColumns ||= cells.length > 1;
      if (key === '' || this.#entries.has(key)) continue;
      this.#entries.set(key, cells[0]);
      this.#lengths.add(key.length);
    }
  }

  matches(name: string): boolean {
    const text = comparable(name);
    const starts = [0];
    let end = 0;
    let found = false;
    for (const run of runsOf(text)) {
      end += run.length;
      for (const start of starts) {
        if (!this.#lengths.has(end - start) || !this.#entries.has(text.slice(start, end))) continue;
        this.#matched.add(text.slice(start, end));
        found = true;
      }
      starts.push(end);
    }
    return found;
  }

  unmatched(): Summary['unmatched'] {
    const { name, entries, header } = this.#list;
    const unmatched = [...this.#entries].filter(([key]) => !this.#matched.has(key));
    const texts = unmatched.slice(0, LIMITS.pageItems).map(([, text]) => text);
    return { list: { name, entries, header }, total: unmatched.length, entries: texts };
  }

  notes(): Problem[] {
    if (!this.#hasColumns) return [];
    const message = `${this.#list.name} has several columns. Only the first was looked for in the names.`;
    return [{ code: 'choose-column', message }];
  }
}
