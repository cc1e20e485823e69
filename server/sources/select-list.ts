import type { Summary } from '../../shared/api/plans.ts';
import { splitPath } from '../../shared/file-names.ts';
import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import type { Problem } from '../../shared/problems.ts';
import { runsOf } from './runs.ts';
import { someOf } from './select-notes.ts';
import type { ListRows, SourceFile } from './source-file.ts';

const comparable = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Finds a list's entries in names. It looks up each stretch of a name, so the list's length does not matter. */
export class EntriesInNames {
  readonly #list: ListRows;
  /** Each entry as it was first written, by its key. */
  readonly #entries = new Map<string, string>();
  readonly #matched = new Set<string>();
  readonly #lengths = new Set<number>();

  constructor(list: ListRows) {
    this.#list = list;
    for (const [text = ''] of list.rows) {
      const key = comparable(text);
      if (key === '' || this.#entries.has(key)) continue;
      this.#entries.set(key, text.trim());
      this.#lengths.add(key.length);
    }
  }

  /** The entries that a name holds. They count as matched from now on. */
  findIn(name: string): string[] {
    const text = comparable(name);
    const starts = [0];
    const found = new Set<string>();
    let end = 0;
    for (const run of runsOf(text)) {
      end += run.length;
      for (const start of starts) {
        const entry = this.#lengths.has(end - start) && this.#entries.get(text.slice(start, end));
        if (entry) found.add(entry);
      }
      starts.push(end);
    }
    for (const entry of found) this.#matched.add(entry);
    return [...found];
  }

  unmatched(): Summary['unmatched'] {
    const { name, entries, header } = this.#list;
    const unmatched = [...this.#entries.values()].filter((entry) => !this.#matched.has(entry));
    return { list: { name, entries, header }, total: unmatched.length, entries: unmatched.slice(0, LIMITS.pageItems) };
  }

  /** Gives each chosen file its entries, and names the entries that chose several files, or only files that are left out. */
  explain(chosen: SourceFile[]): Problem[] {
    const counts = new Map<string, number>();
    for (const file of chosen) {
      file.chosenBy = this.findIn(splitPath(file.path).name);
      for (const entry of file.chosenBy) counts.set(entry, (counts.get(entry) ?? 0) + 1);
    }
    const several = [...counts]
      .filter(([, count]) => count > 1)
      .map(([entry, count]) => `“${entry}” (${count.toLocaleString('en')} files)`);
    const idle = [...this.#matched].filter((entry) => !counts.has(entry)).map((entry) => `“${entry}”`);
    const notes = [...(this.#list.notes ?? [])];
    const about = (entries: string[]): string =>
      `${entries.length === 1 ? 'An entry' : 'Some entries'} of ${this.#list.name}`;
    if (several.length > 0) {
      notes.push({
        code: 'several-files',
        message: `${about(several)} chose more than one file: ${someOf(several)}. Check that each is meant.`,
      });
    }
    if (idle.length > 0) {
      notes.push({
        code: 'unused',
        message: `${about(idle)} matched only files that were unticked or did not fit the other conditions: ${someOf(idle)}.`,
      });
    }
    return notes;
  }
}
