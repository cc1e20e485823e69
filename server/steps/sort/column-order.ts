import { columnLabel, findColumn } from '../../../shared/columns/header.ts';
import { dateOrderOf, readDate } from '../../../shared/dates/read-date.ts';
import { isBlank } from '../../../shared/loose.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { amountOf, type DecimalMark, decimalMarkOf, readAmountFreely } from '../../../shared/values/amounts.ts';
import { type CellValue, timeOfSerial } from '../../tables/cell-values.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import type { Table } from '../../tables/table.ts';
import type { ByteBuilder } from '../../work/byte-builder.ts';
import { writePlainTextKey } from './plain-text-key.ts';
import { inverted, numberKey, textKey, timeKey } from './sort-keys.ts';

type SortBy = StepOf<'sort'>['by'][number];
type Convention = DecimalMark | DateOrder;

// As in Excel, blanks come last whichever way the sort runs.
const [READABLE, UNREADABLE, BLANK] = ['\x01', '\x02', '\x03'];
/** A file's delimiter tells which decimal mark the program that saved it was using. */
const MARK_BY_DELIMITER: Record<string, DecimalMark | undefined> = { ',': '.', ';': ',' };
/** In a column of text, a workbook's numbers and dates come first, as in Excel. */
const [AMONG_NUMBERS, AMONG_TEXTS] = ['\x01', '\x02'];
const WHOLE_NUMBER = /^-?\d+$/;
const QUOTED_CHARACTERS = 40;
/** Past this, digits are a date's own, as in 20240229. */
const LAST_SERIAL = 99_999;

/** The sort keys of one column. Where its values could be read two ways, the rest of the column decides. */
export class ColumnOrder {
  readonly column: number;
  readonly #by: SortBy;
  readonly #table: Table;
  readonly #proven = new Set<Convention>();
  #doubt: { text: string; line: number } | undefined;
  #convention: Convention | undefined;
  /** It has a workbook's numbers or dates, whose text would sort in another order than they do. */
  #hasValues = false;
  #unreadable: { text: string; line: number; count: number } | undefined;

  constructor(table: Table, by: SortBy) {
    this.column = findColumn(table, by.column);
    this.#by = by;
    this.#table = table;
    this.#convention = by.as === 'number' ? by.decimal : by.order;
  }

  get needsEvidence(): boolean {
    return this.#by.as === 'text' ? this.#table.layout.format === 'workbook' : this.#convention === undefined;
  }

  gatherEvidence(batch: RowBatch): void {
    for (let row = 0; row < batch.count; row++) {
      const text = batch.cell(row, this.column);
      const value = batch.value(row, this.column);
      this.#hasValues ||= value !== undefined || (text[0] === '-' && WHOLE_NUMBER.test(text));
      if (value || this.#by.as === 'text') continue;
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
    if (this.#by.as === 'text' && !this.#hasValues) {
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
    const key = this.#valueKey(text, batch.value(row, this.column));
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

  #valueKey(text: string, value: CellValue | undefined): string | undefined {
    if (this.#by.as === 'date') {
      if (value && (value.time !== undefined || Math.abs(value.number) <= LAST_SERIAL))
        return timeKey(timeOfSerial(value.number));
      const date = readDate(text, this.#convention as DateOrder | undefined);
      return typeof date === 'object' ? timeKey(date.time) : undefined;
    }
    if (this.#by.as === 'number') return this.#numberKey(text, value);
    if (!this.#hasValues) return textKey(text);
    const number = value || WHOLE_NUMBER.test(text) ? this.#numberKey(text, value) : undefined;
    return number ? AMONG_NUMBERS + number : AMONG_TEXTS + textKey(text);
  }

  #numberKey(text: string, value: CellValue | undefined): string | undefined {
    const mark = this.#by.as === 'number' ? (this.#convention as DecimalMark | undefined) : undefined;
    if (value) return numberKey(amountOf(value.number));
    const amount = mark ? readAmountFreely(text, mark) : (readAmountFreely(text, '.') ?? readAmountFreely(text, ','));
    return amount && numberKey(amount);
  }
}
