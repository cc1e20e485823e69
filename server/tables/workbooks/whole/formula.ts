import { parseA1Ref, parseStructRef, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { columnLetters } from '../writing/sheet-xml.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from './areas.ts';

/** The function that a reference is a whole argument of. */
export interface Call {
  name: string;
  /** From 0. */
  argument: number;
  /** The place, among the formula's parts, where each argument starts. */
  starts: number[];
}

interface Written {
  text: string;
  call?: Call;
}

export interface CellsReference extends Written {
  kind: 'cells';
  /** As written, with its `!`. */
  prefix: string;
  /** None for the formula's own sheet. `Jan:Dec` is a run of sheets. */
  sheet?: string;
  area: Area;
  /** Which ends have a `$`, or are the sheet's edge. */
  fixed: Record<keyof Area, boolean>;
  form: 'cell' | 'range' | 'rows' | 'columns';
  /** It is an end of a range that is worked out, as in `A2:INDEX(…)`. */
  isCorner: boolean;
}

export interface TableReference extends Written {
  kind: 'table';
  table: string;
  /** None, one, or the ends of a run. */
  columns: string[];
  sections: string[];
}

export interface NameReference extends Written {
  kind: 'name';
  sheet?: string;
  name: string;
}

export type Reference = CellsReference | TableReference | NameReference;

export interface Formula {
  /** Joined, they are its text. */
  parts: (string | Reference)[];
  references: Reference[];
  /** In capitals, without Excel's prefixes. */
  functions: string[];
}

/** How far a formula is copied from the cell that it was written for. */
export interface Offset {
  rows: number;
  columns: number;
}

export const NO_OFFSET: Offset = { rows: 0, columns: 0 };

function cellsReference(text: string, isCorner: boolean): CellsReference | undefined {
  const parsed = parseA1Ref(text);
  if (!parsed || parsed.workbookName || !('range' in parsed)) return undefined;
  const { top, left, bottom, right, $top, $left, $bottom, $right } = parsed.range;
  const prefix = text.slice(0, text.lastIndexOf('!') + 1);
  const [allRows, allColumns] = [typeof top !== 'number', typeof left !== 'number'];
  return {
    kind: 'cells',
    text,
    prefix,
    sheet: parsed.sheetName || undefined,
    area: { top: (top ?? 0) + 1, left: left ?? 0, bottom: (bottom ?? LAST_ROW - 1) + 1, right: right ?? LAST_COLUMN },
    fixed: {
      top: allRows || Boolean($top),
      bottom: allRows || Boolean($bottom),
      left: allColumns || Boolean($left),
      right: allColumns || Boolean($right),
    },
    form: allRows ? 'columns' : allColumns ? 'rows' : text.includes(':', prefix.length) ? 'range' : 'cell',
    isCorner,
  };
}

/** What lies in another workbook does not change, and so is no reference here. */
function referenceOf({ type, value: text }: Token, isCorner: boolean): Reference | undefined {
  if (type === tokenTypes.REF_RANGE || type === tokenTypes.REF_BEAM) return cellsReference(text, isCorner);
  if (type === tokenTypes.REF_STRUCT) {
    const parsed = parseStructRef(text);
    if (!parsed || parsed.workbookName) return undefined;
    const { table = '', columns = [], sections = [] } = parsed;
    return { kind: 'table', text, table, columns, sections };
  }
  if (type !== tokenTypes.REF_NAMED || text.startsWith('_xlpm.')) return undefined;
  const parsed = parseA1Ref(text);
  // [0] is this workbook.
  if (!parsed || Number(parsed.workbookName) !== 0 || !('name' in parsed)) return undefined;
  return { kind: 'name', text, sheet: parsed.sheetName || undefined, name: parsed.name };
}

export function parseFormula(text: string): Formula {
  const formula: Formula = { parts: [], references: [], functions: [] };
  const tokens = tokenize(text);
  const calls: Omit<Call, 'argument'>[] = [];
  for (const [at, token] of tokens.entries()) {
    const reference = referenceOf(token, tokens[at - 1]?.value === ':' || tokens[at + 1]?.value === ':');
    const call = calls.at(-1);
    formula.parts.push(reference ?? token.value);
    if (reference) {
      formula.references.push(reference);
      reference.call = call && { ...call, argument: call.starts.length - 1 };
    } else if (token.type === tokenTypes.FUNCTION) {
      formula.functions.push(token.value.replace(/^(_xl\w+\.)+/, '').toUpperCase());
    } else if (token.value === '(' || token.value === '{') {
      const name = tokens[at - 1]?.type === tokenTypes.FUNCTION ? formula.functions.at(-1) : undefined;
      calls.push({ name: name ?? '', starts: [at + 1] });
    } else if (token.value === ',') call?.starts.push(at + 1);
    else if (token.value === ')' || token.value === '}') calls.pop();
  }
  return formula;
}

/** The cells that a reference means once it is copied. Past the sheet's edge it comes round again, as in Excel. */
export function copiedArea({ area, fixed }: CellsReference, { rows, columns }: Offset): Area {
  if (rows === 0 && columns === 0) return area;
  const row = (end: 'top' | 'bottom'): number =>
    fixed[end] ? area[end] : ((area[end] - 1 + rows + LAST_ROW) % LAST_ROW) + 1;
  const column = (end: 'left' | 'right'): number =>
    fixed[end] ? area[end] : (area[end] + columns + LAST_COLUMN + 1) % (LAST_COLUMN + 1);
  const [top, bottom, left, right] = [row('top'), row('bottom'), column('left'), column('right')];
  return {
    top: Math.min(top, bottom),
    bottom: Math.max(top, bottom),
    left: Math.min(left, right),
    right: Math.max(left, right),
  };
}

/** The reference, written in its own way for other cells. */
export function writeCells({ prefix, fixed, form }: CellsReference, area: Area): string {
  const corner = (column: 'left' | 'right', row: 'top' | 'bottom'): string =>
    (form === 'rows' ? '' : (fixed[column] ? '$' : '') + columnLetters(area[column])) +
    (form === 'columns' ? '' : (fixed[row] ? '$' : '') + area[row]);
  return prefix + corner('left', 'top') + (form === 'cell' ? '' : `:${corner('right', 'bottom')}`);
}

export function copiedText({ parts }: Formula, offset: Offset): string {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else text += part.kind === 'cells' ? writeCells(part, copiedArea(part, offset)) : part.text;
  }
  return text;
}
