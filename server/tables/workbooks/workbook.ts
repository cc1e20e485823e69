import type { Loss } from './losses.ts';
import type { Typing } from './writing/typed-values.ts';

export interface WorkbookFile {
  location: string;
  /** For messages. */
  name: string;
  /** A name, or a number from 1. Unless given, the first visible sheet that has cells and is no cover. */
  sheet?: string | number;
}

export interface SheetCopy {
  sheet: string;
  sheets: string[];
  /** Where no sheet was named: the covers that were passed over, and the other visible sheets that hold a table. */
  covers?: string[];
  otherTables?: string[];
  /** What the workbook has and its result will not, as phrases for a list: "formulas (their values are kept)". */
  notCarriedOver: string[];
  /** Only the first rows were copied. */
  isCutShort?: boolean;
  /** The workbook is an .xlsx or .xlsm inside. */
  isXlsx?: boolean;
  hasFormulas?: boolean;
  uncalculated?: SheetDetails['uncalculated'];
  /** How far each of the `sumRows` lies above the last row that has cells. */
  sumsAboveEnd?: number[];
  /** The different number formats that the workbook has. */
  numberFormats?: Workbook['numberFormats'];
}

export interface ResultColumn {
  /** Its column in the source, unless it is new. */
  from?: number;
  /** What its new text becomes, where it can. Unless given, an edited cell keeps the type that it had. */
  typing?: Typing;
  /** Of one that is new or has a `typing`: the length of its longest text. */
  longest?: number;
}

/** A cell of a new workbook. A string is text, whatever it looks like. */
export type NewCell = string | (Pick<Cell, 'type' | 'value'> & { text: string; format: string | number });
export type NewRows = Iterable<NewCell[]> | AsyncIterable<NewCell[]>;

export interface SheetChanges {
  /** New text, by the source's sheet row and then by the result's column from 0. */
  edits: CellEdits;
  /** Unless given, none moves. */
  columns?: ResultColumn[];
  /** The titles above this sheet row keep their cells where they are. */
  firstTableRow?: number;
  /** Its text stays text. */
  headerRow?: number;
}

export interface KeptRows extends SheetChanges {
  /** The source's rows to write, titles and header too, in the result's order. */
  sheetRows: Uint32Array;
}

export type CellEdits = Pick<Map<number, Map<number, string>>, 'get'>;

export interface Cell {
  /** From 0. */
  column: number;
  type: 'text' | 'number' | 'boolean' | 'error' | 'blank';
  /** A number has the digits that the file holds, a date is its serial number, and a boolean is `1` or `0`. */
  value: string;
  /** An index into the workbook's `numberFormats`. */
  style: number;
  /** The text that was on screen, where the file records it. */
  shown?: string;
}

export interface Row {
  sheetRow: number;
  /** From left to right, with gaps. */
  cells: Cell[];
  /** In points, where it was set by hand. */
  height?: number;
}

export interface ColumnRange {
  /** From 1, like `last`. */
  first: number;
  last: number;
  width: number;
  hidden?: boolean;
  style?: number;
}

/** What a sheet has besides its cells. Filled in while its rows are read. */
export interface SheetDetails {
  columns: ColumnRange[];
  frozen?: { rows: number; columns: number };
  losses: Set<Loss>;
  /** By column: the first and the last rows whose formulas have no saved value. */
  uncalculated?: Record<number, number[]>;
  /** The first and last rows with a formula that adds up the column above it. */
  sumRows?: number[];
}

export interface RowRun {
  rows: Row[];
  /** How much of the sheet has been read, from 0 to 1. */
  share: number;
}

/** The XML of a workbook's `styles` and `theme` parts. */
export interface Look {
  /** In pieces, since years of pasting can make it huge. */
  styles(): AsyncIterable<string> | Iterable<string>;
  theme?: string;
}

/** An open workbook of any format. A sheet is given by its index in `sheets`. */
export interface Workbook {
  /** Sheets that can hold cells, so no chart sheets. */
  sheets: { name: string; hidden: boolean }[];
  date1904: boolean;
  isXlsx?: boolean;
  /** Excel's format code for each cell style, or the number of a built-in one. Never empty, and may grow as rows are read. */
  numberFormats: (string | number)[];
  /** The one that was open when it was saved, where that is known. */
  activeSheet?: number;
  hasCells(sheet: number): Promise<boolean>;
  /** Whether one of the first rows fills several cells, where that is quicker to tell than by reading them. */
  startsWide?(sheet: number): Promise<boolean>;
  /** `spare` is a place for a temporary file. */
  readRows(sheet: number, details: SheetDetails, spare: string): AsyncIterable<RowRun> | Iterable<RowRun>;
  /** Undefined where the file has no styles that an .xlsx can use as they are. */
  readLook(): Promise<Look | undefined>;
}

/** A workbook to write, and the source's rows that go into it. */
export interface Target extends Pick<KeptRows, 'sheetRows'> {
  location: string;
}
