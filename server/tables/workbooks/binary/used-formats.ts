import { formatOfCode } from '../format-codes.ts';
import type { Workbook } from '../workbook.ts';

/** A workbook's number formats as its file has them. */
export interface SavedFormats {
  /** For each cell style. */
  ids: number[];
  /** By id. The other ids are built in. */
  codes: Map<number, string>;
}

const FIRST_THAI_ID = 69;
/** The last of the built-in formats are Thai forms of these. */
const THAI_AS_PLAIN = [12, 13, 14, 14, 15, 16, 17, 20, 21, 22, 45, 46, 14];

/** Numbers the formats as cells use them, so that a result has none of the thousands that a file may hoard. */
export class UsedFormats {
  readonly list: Workbook['numberFormats'] = [0];
  readonly #saved: SavedFormats;
  readonly #byFormat = new Map<string | number, number>([[0, 0]]);
  readonly #byStyle: number[] = [];

  constructor(saved: SavedFormats) {
    this.#saved = saved;
  }

  /** The place in `list` for one of the file's cell styles. */
  indexOf(style: number): number {
    if (style >= this.#saved.ids.length) return 0;
    this.#byStyle[style] ??= this.#add(this.#formatOf(this.#saved.ids[style]));
    return this.#byStyle[style];
  }

  #formatOf(id: number): string | number {
    const code = this.#saved.codes.get(id);
    if (code !== undefined) return formatOfCode(code);
    return id < FIRST_THAI_ID ? id : (THAI_AS_PLAIN[id - FIRST_THAI_ID] ?? 0);
  }

  #add(format: string | number): number {
    const index = this.#byFormat.get(format) ?? this.list.push(format) - 1;
    this.#byFormat.set(format, index);
    return index;
  }
}
