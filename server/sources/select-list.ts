import type { Summary } from '../../shared/api/plans.ts';
import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import type { Problem } from '../../shared/problems.ts';
import { runsOf } from '../names/runs.ts';
import { Column } from '../work/shelf/columns.ts';
import { numbered } from '../work/shelf/iterables.ts';
import type { Numbering } from '../work/shelf/numbering.ts';
import { upTo } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import type { ListRows } from './source-file.ts';

const comparable = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Finds a list's entries in names. It looks up each stretch of a name, so the list's length does not matter. */
export class EntriesInNames {
  readonly #list: ListRows;
  readonly #entries: Numbering;
  /** For each entry, the first row that has it. */
  readonly #rows = new Column();
  readonly #isMatched = new Column();
  readonly #lengths = new Set<number>();
  #hasColumns = false;

  constructor(list: ListRows, shelf: Shelf) {
    this.#list = list;
    this.#entries = shelf.numbering();
    for (const [row, cells] of numbered(list.rows)) {
      const key = comparable(cells[0] ?? '');
      this.#hasColumns ||= cells.length > 1;
      if (key === '' || !this.#entries.add(key)) continue;
      this.#rows.set(this.#entries.size - 1, row);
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
        const entry = this.#lengths.has(end - start) ? this.#entries.find(text.slice(start, end)) : undefined;
        if (entry === undefined) continue;
        this.#isMatched.set(entry, 1);
        found = true;
      }
      starts.push(end);
    }
    return found;
  }

  unmatched(): Summary['unmatched'] {
    const { name, entries, header, rows } = this.#list;
    const unmatched = upTo(this.#entries.size).filter((entry) => !this.#isMatched.at(entry));
    const texts = unmatched.slice(0, LIMITS.pageItems).map((entry) => rows.at(this.#rows.at(entry))[0]);
    return { list: { name, entries, header }, total: unmatched.length, entries: texts };
  }

  notes(): Problem[] {
    if (!this.#hasColumns) return [];
    const message = `${this.#list.name} has several columns. Only the first was looked for in the names.`;
    return [{ code: 'choose-column', message }];
  }
}
