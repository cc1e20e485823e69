import { columnLabel, findColumn } from '../../../shared/columns/header.ts';
import { readDate } from '../../../shared/dates/read-date.ts';
import { isBlank } from '../../../shared/loose.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import type { Table } from '../../tables/table.ts';
import type { ByteBuilder } from '../../work/byte-builder.ts';
import { type DecimalMark, decimalMarkOf, readNumber } from './numbers.ts';
import { writePlainTextKey } from './plain-text-key.ts';
import { inverted, numberKey, textKey, timeKey } from './sort-keys.ts';

type SortBy = StepOf<'sort'>['by'][number];
type Convention = DecimalMark | DateOrder;

// As in Excel, blanks come last whichever way the sort runs.
const [READABLE, UNREADABLE, BLANK] = ['\x01', '\x02', '\x03'];
/** A file's delimiter tells which decimal mark the program that saved it was using. */
const MARK_BY_DELIMITER: Record<string, DecimalMark | undefined> = { ',': '.', ';': ',' };
/** No number or date is longer. */
const LONGEST_VALUE = 1000;
const QUOTED_CHARACTERS = 40;
const DAY_AND_MONTH = /(?<!\d[-./ ]?)(\d\d?)[-./](\d\d?)[-./]\d{2,4}/;

function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const date = readDate(text);
  if (date === 'ambiguous') return 'either';
  const [, first, second] = (date && DAY_AND_MONTH.exec(text)) ?? [];
  if (Number(first) > 12) return 'dmy';
  return Number(second) > 12 ? 'mdy' : undefined;
}

/** The sort keys of one column. Where its values could be read two ways, the rest of the column decides. */
export class ColumnOrder {
  readonly column: number;
  readonly #by: SortBy;
  readonly #table: Table;
  readonly #proven = new Set<Convention>();
  #doubt: { text: string; line: number } | undefined;
  #convention: Convention | undefined;
  #unreadable: { text: string; line: number; count: number } | undefined;

  constructor(table: Table, by: SortBy) {
    this.column = findColumn(table, by.column);
    this.#by = by;
    this.#table = table;
    this.#convention = by.as === 'number' ? by.decimal : by.order;
  }

  get needsEvidence(): boolean {
    return this.#by.as !== 'text' && this.#convention === undefined;
  }

  gatherEvidence(batch: RowBatch): void {
    for (let row = 0; row < batch.count; row++) {
      const text = batch.cell(row, this.column);
      if (text.length > LONGEST_VALUE) continue;
      const convention = this.#by.as === 'number' ? decimalMarkOf(text) : dateOrderOf(text);
      if (convention === 'either') this.#doubt ??= { text, line: batch.lines[row] };
      else if (convention) this.#proven.add(convention);
    }
  }

  /** Call it once all the evidence is in. */
  settle(): void {
    const { name, layout } = this.#table;
    if (this.#proven.size === 1) [this.#convention] = this.#proven;
    else if (this.#proven.size === 0 && this.#by.as === 'number')
      this.#convention = MARK_BY_DELIMITER[layout.delimiter];
    if (this.#convention || !this.#doubt) return;
    const { text, line } = this.#doubt;
    const where = `“${text}” on line ${line} of ${name} can be read in two ways.`;
    throw this.#by.as === 'number'
      ? new ProblemError('ambiguous-number', `${where} Say whether decimals follow a point or a comma.`, line)
      : new ProblemError('ambiguous-date', `${where} Say whether the day or the month comes first.`, line);
  }

  writeKey(batch: RowBatch, row: number, key: ByteBuilder): void {
    const start = key.length;
    if (this.#by.as === 'text') {
      key.addLatin1(READABLE);
      if (writePlainTextKey(batch, row, this.column, key)) {
        if (this.#by.descending) for (let at = start + 1; at < key.length; at++) key.bytes[at] ^= 0xff;
        return;
      }
    }
    key.length = start;
    key.addLatin1(this.#keyOf(batch, row));
  }

  #keyOf(batch: RowBatch, row: number): string {
    const text = batch.cell(row, this.column);
    if (isBlank(text)) return BLANK;
    const key = this.#valueKey(text);
    if (key !== undefined) return READABLE + (this.#by.descending ? inverted(key) : key);
    this.#unreadable ??= { text: text.slice(0, QUOTED_CHARACTERS), line: batch.lines[row], count: 0 };
    this.#unreadable.count++;
    return UNREADABLE;
  }

  get warnings(): Problem[] {
    if (!this.#unreadable) return [];
    const { text, line, count } = this.#unreadable;
    const { name, layout } = this.#table;
    const cells =
      count === 1 ? `1 cell is not a ${this.#by.as}` : `${count.toLocaleString('en')} cells are not ${this.#by.as}s`;
    const message = `In “${columnLabel(layout.columns, this.column)}” of ${name}, ${cells}, such as “${text}” on line ${line}. Such rows go to the end.`;
    return [{ code: 'unreadable-value', message, line }];
  }

  #valueKey(text: string): string | undefined {
    if (this.#by.as === 'text') return textKey(text);
    if (text.length > LONGEST_VALUE) return undefined;
    if (this.#by.as === 'date') {
      const date = readDate(text, this.#convention as DateOrder | undefined);
      return typeof date === 'object' ? timeKey(date.time) : undefined;
    }
    const number = this.#convention
      ? readNumber(text, this.#convention as DecimalMark)
      : (readNumber(text, '.') ?? readNumber(text, ','));
    return number && numberKey(number);
  }
}
