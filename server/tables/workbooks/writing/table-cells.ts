import type { Progress } from '../../../work/progress.ts';
import { SHEET_ENCODING } from '../../cell-values.ts';
import type { RowBatch } from '../../row-batch.ts';
import { scanFile, scanFromTop, type TextFile } from '../../scan-file.ts';
import { cellShower } from '../shown-text.ts';
import type { NewCell } from '../workbook.ts';
import { ColumnTyping, type Typing, typedValue } from './typed-values.ts';

const GENERAL = 0;
const ALL_DIGITS = 1;
const SHORT_DATE = 14;
const SHORT_WHOLE_NUMBER = /^(?:0|-?[1-9]\d{0,8})$/;

interface ColumnFacts {
  typing?: Typing;
  /** Some have leading zeros, so none is a number. */
  hasCodes: boolean;
}

/** Text that stands among a workbook's real numbers or dates joins them, as all does with `typesText`. */
function learnColumns(file: TextFile, typesText: boolean): ColumnFacts[] {
  const columns: { typing: ColumnTyping; hasValues: boolean; hasCodes: boolean }[] = [];
  for (const batch of scanFile(file, { tolerant: true })) {
    for (let row = 0; batch.part === 'data' && row < batch.count; row++) {
      for (let at = 0; at < batch.cellCount(row); at++) {
        columns[at] ??= { typing: new ColumnTyping(), hasValues: false, hasCodes: false };
        if (batch.value(row, at)) columns[at].hasValues = true;
        else if (!batch.isText(row, at)) {
          const text = batch.cell(row, at);
          columns[at].typing.see(text);
          columns[at].hasCodes ||= /^0\d+$/.test(text);
        }
      }
    }
  }
  return columns.map(({ typing, hasValues, hasCodes }) => ({
    typing: typesText || hasValues ? typing.typing : undefined,
    hasCodes,
  }));
}

const MOST_REMEMBERED = 50_000;

/** Finds, among the formats of the workbooks that the cells come from, one that shows a value as it was shown there. */
function formatFinder(
  formats: (string | number)[],
): (value: string, text: string, column: number) => string | number | undefined {
  const show = cellShower({ numberFormats: formats, date1904: false });
  const lastInColumn: number[] = [];
  // Formatting takes microseconds, and a column's dates and prices repeat.
  const known = new Map<string, number>();
  return (value, text, column) => {
    const key = `${lastInColumn[column]} ${value} ${text}`;
    const fits = (style: number): boolean => style >= 0 && show({ column, type: 'number', value, style }) === text;
    const last = lastInColumn[column] ?? -1;
    lastInColumn[column] = known.get(key) ?? (fits(last) ? last : formats.findIndex((_, style) => fits(style)));
    if (known.size < MOST_REMEMBERED) known.set(key, lastInColumn[column]);
    return formats[lastInColumn[column]];
  };
}

/**
 * A table's rows for a new workbook. Cells that come from a workbook keep their types. With `typesText`, columns of
 * text become numbers and dates too, where they lose nothing by it.
 */
export function* typedRows(file: TextFile, typesText: boolean, progress: Progress): Generator<NewCell[]> {
  const { encoding, numberFormats = [], dataStart } = file.layout;
  const isSheet = encoding === SHEET_ENCODING;
  const columns = isSheet || typesText ? learnColumns(file, typesText) : [];
  const formatOf = formatFinder(numberFormats);

  function cellOf(batch: RowBatch, row: number, text: string, column: number): NewCell {
    const saved = batch.value(row, column);
    if (saved) {
      if (/^[1-9]\d*$/.test(text) && Number(text) === saved.number)
        return { text, type: 'number', value: text, format: ALL_DIGITS };
      const value = String(saved.number);
      const format = formatOf(value, text, column) ?? (saved.time === undefined ? GENERAL : SHORT_DATE);
      return { text, type: 'number', value, format };
    }
    if (batch.isText(row, column)) return text;
    const { typing, hasCodes } = columns[column] ?? {};
    if (isSheet && !hasCodes && SHORT_WHOLE_NUMBER.test(text))
      return { text, type: 'number', value: text, format: GENERAL };
    if (isSheet && /^(TRUE|FALSE)$/.test(text))
      return { text, type: 'boolean', value: text === 'TRUE' ? '1' : '0', format: GENERAL };
    const typed =
      typing && batch.offset + batch.starts[row] * batch.codec.unitBytes >= dataStart.offset
        ? typedValue(text, typing)
        : undefined;
    return typed ? { text, type: 'number', ...typed, format: typed.format === '0' ? GENERAL : typed.format } : text;
  }

  for (const [batch, row] of scanFromTop(file)) {
    progress.advance(0);
    yield batch.cells(row).map((text, column) => cellOf(batch, row, text, column));
  }
}
