import { LIMITS } from '../../../../shared/limits.ts';
import { serialOfIsoDate } from '../dates.ts';
import type { Loss } from '../losses.ts';
import type { Cell, Row, SheetDetails, Workbook } from '../workbook.ts';
import { noteFormula } from './formula-notes.ts';
import { StringRuns } from './strings.ts';
import { columnOf, usualRow } from './usual-rows.ts';
import { type Attributes, decodeXml, isOn, type XmlHandler } from './xml.ts';

type WorkbookBasics = Pick<Workbook, 'date1904' | 'numberFormats'> & { stylesAreLost: boolean };

export interface ParsedRow extends Row {
  /** Those of its cells whose `value` is still the index of a shared string. */
  sharing: Cell[];
}

const LOSS_BY_TAG = new Map<string, Loss>([
  ['mergeCell', 'merges'],
  ['hyperlink', 'links'],
  ['tablePart', 'tables'],
  ['autoFilter', 'filters'],
  ['conditionalFormatting', 'conditions'],
  ['dataValidation', 'validation'],
  ['sparkline', 'sparklines'],
  ['oddHeader', 'printing'],
  ['oddFooter', 'printing'],
]);

/** Turns a sheet's XML into rows, which wait here until they are taken. */
export class SheetParser implements XmlHandler {
  readonly shortcut = { tag: 'row', read: (xml: string, at: number): number => this.#readUsualRows(xml, at) };
  readonly #workbook: WorkbookBasics;
  readonly #details: SheetDetails;
  readonly #runs = new StringRuns();
  readonly #rows: ParsedRow[] = [];
  #row: ParsedRow = { sheetRow: 0, cells: [], sharing: [] };
  #inRows = false;
  #column = -1;
  #attributes: Attributes = {};
  #written = '';
  #within: 'value' | 'formula' | undefined;
  #formula: string | undefined;

  constructor(workbook: WorkbookBasics, details: SheetDetails) {
    this.#workbook = workbook;
    this.#details = details;
  }

  /** The finished rows. */
  take(): ParsedRow[] {
    return this.#rows.splice(0);
  }

  open(tag: string, attributes: () => Attributes): void {
    if (!this.#inRows) this.#openDetail(tag, attributes);
    else if (tag === 'c') this.#attributes = attributes();
    else if (tag === 'v') this.#within = 'value';
    else if (tag === 'row') this.#openRow(attributes());
    else if (tag === 'f') [this.#within, this.#formula] = ['formula', ''];
    else this.#runs.open(tag);
  }

  text(written: string): void {
    if (this.#within === 'value') this.#written += written;
    else if (this.#within === 'formula') this.#formula += written;
    else this.#runs.text(written);
  }

  close(tag: string): void {
    if (!this.#inRows) return;
    if (tag === 'v' || tag === 'f') this.#within = undefined;
    else if (tag === 'c') this.#closeCell();
    else if (tag === 'row') this.#closeRow();
    else if (tag === 'sheetData') this.#inRows = false;
    else this.#runs.close(tag);
  }

  #readUsualRows(xml: string, at: number): number {
    let end = at;
    for (let row = this.#inRows && usualRow(xml, end); row; row = usualRow(xml, end)) {
      this.#openRow({ r: row.number });
      for (const cell of row.cells) {
        this.#addCell(cell[1], cell[2], cell[3], decodeXml(cell[5] ?? cell[6] ?? ''), cell[4]);
      }
      this.#closeRow();
      end = row.end;
    }
    return end;
  }

  #openRow({ r, ht, customHeight, hidden, outlineLevel }: Attributes): void {
    const sheetRow = r === undefined ? this.#row.sheetRow + 1 : Number(r);
    if (!(Number.isInteger(sheetRow) && sheetRow > this.#row.sheetRow && sheetRow <= LIMITS.excelRows)) {
      throw new Error('A row is out of order.');
    }
    this.#row = {
      sheetRow,
      cells: [],
      sharing: [],
      height: isOn(customHeight) ? Number(ht) : undefined,
    };
    this.#column = -1;
    if (isOn(hidden)) this.#details.losses.add('hiddenRows');
    if (Number(outlineLevel) > 0) this.#details.losses.add('groups');
  }

  #closeRow(): void {
    this.#rows.push(this.#row);
    this.#row = { sheetRow: this.#row.sheetRow, cells: [], sharing: [] };
  }

  #closeCell(): void {
    const { r, s, t } = this.#attributes;
    if (this.#runs.isRich) this.#details.losses.add('richText');
    this.#addCell(r, s, t, this.#runs.take() || decodeXml(this.#written), this.#formula);
    this.#written = '';
    this.#formula = undefined;
  }

  #addCell(
    r: string | undefined,
    s: string | undefined,
    type: string | undefined,
    value: string,
    formula: string | undefined,
  ): void {
    const t = type ?? 'n';
    const column = r === undefined ? this.#column + 1 : columnOf(r);
    if (column <= this.#column || column >= LIMITS.excelColumns) throw new Error('A cell is out of order.');
    this.#column = column;
    const cell: Cell = { column, type: 'text', value, style: this.#style(s) };
    if (value === '') cell.type = 'blank';
    else if (t === 's') this.#row.sharing.push(cell);
    else if (t === 'n' && Number.isFinite(Number(value))) cell.type = value.trim() ? 'number' : 'text';
    else if (t === 'e') cell.type = 'error';
    else if (t === 'b') Object.assign(cell, { type: 'boolean', value: isOn(value.trim().toLowerCase()) ? '1' : '0' });
    else if (t === 'd') this.#readIsoDate(cell);
    if (formula !== undefined)
      noteFormula(this.#details, formula, { sheetRow: this.#row.sheetRow, column }, value !== '' || t === 'str');
    this.#row.cells.push(cell);
  }

  /** Strict workbooks spell their dates out. One that has no format to show it as a date stays as it is spelled. */
  #readIsoDate(cell: Cell): void {
    const serial = serialOfIsoDate(cell.value, this.#workbook.date1904);
    if (serial === undefined || this.#workbook.numberFormats[cell.style] === 0) return;
    cell.type = 'number';
    cell.value = String(serial);
  }

  #style(written: string | undefined): number {
    const style = Number(written ?? 0);
    if (style > 0 && this.#workbook.stylesAreLost) throw new Error('Without its style, a date would read as a number.');
    return this.#workbook.numberFormats[style] === undefined ? 0 : style;
  }

  #openDetail(tag: string, attributes: () => Attributes): void {
    const details = this.#details;
    const loss = LOSS_BY_TAG.get(tag);
    if (loss) details.losses.add(loss);
    else if (tag === 'sheetData') this.#inRows = true;
    else if (tag === 'sheetProtection' && isOn(attributes().sheet)) details.losses.add('protection');
    else if (tag === 'pane') {
      const { state, xSplit = 0, ySplit = 0 } = attributes();
      if (state?.startsWith('frozen')) details.frozen ??= { rows: Number(ySplit), columns: Number(xSplit) };
    } else if (tag === 'col' && details.columns.length < LIMITS.excelColumns) {
      const { min, max, width, hidden, style, outlineLevel } = attributes();
      const range = { first: Number(min), last: Number(max), width: Number(width) };
      if (Number(outlineLevel) > 0) details.losses.add('groups');
      if (Object.values(range).every(Number.isFinite)) {
        details.columns.push({ ...range, hidden: isOn(hidden), style: this.#style(style) });
      }
    }
  }
}
