import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import type { Problem } from '../../shared/problems.ts';
import { runsOf } from '../names/runs.ts';
import type { ListRows } from './source-file.ts';

const comparable = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Finds a list's entries in names. It looks up each stretch of a name, so the list's length does not matter. */
export class EntriesInNames {
  readonly #list: ListRows;
  readonly #entries = new Map<string, { text: string; matched: boolean }>();
  readonly #lengths = new Set<number>();

  constructor(list: ListRows) {
    this.#list = list;
    for (const [text = ''] of list.rows) {
      const key = comparable(text);
      if (key === '' || this.#entries.has(key)) continue;
      this.#entries.set(key, { text, matched: false });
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
        const entry = this.#lengths.has(end - start) && this.#entries.get(text.slice(start, end));
        if (!entry) continue;
        entry.matched = true;
        found = true;
      }
      starts.push(end);
    }
    return found;
  }

  unmatched(): Summary['unmatched'] {
    const { name, entries, header } = this.#list;
    const texts = [...this.#entries.values()].filter(({ matched }) => !matched).map(({ text }) => text);
    return { list: { name, entries, header }, total: texts.length, entries: texts.slice(0, LIMITS.pageItems) };
  }

  notes(): Problem[] {
    if (this.#list.rows.every((row) => row.length <= 1)) return [];
    const message = `${this.#list.name} has several columns. Only the first was looked for in the names.`;
    return [{ code: 'choose-column', message }];
  }
}
