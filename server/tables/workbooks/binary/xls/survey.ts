import type { Loss } from '../../losses.ts';
import { type Band, BandPlanner, type Span } from '../bands.ts';
import { USED_BY_CELLS } from './globals.ts';
import { RECORD, type Records } from './records.ts';
import { opensPart } from './versions.ts';

/** Where a sheet's cells and column widths lie, and what else it has. */
export interface Survey {
  bands: Band[];
  columns?: Span;
  /** Styles, number formats and shared strings, which some programs write within a sheet. */
  strays?: Span;
  losses: Set<Loss>;
}

const IS_HIDDEN_ROW = 0x20;

/**
 * Moves to the sheet's next record, past any chart, whose records have cells of their own. False if the stream ends.
 */
export function nextInSheet(records: Records, start?: number): boolean {
  let depth = 0;
  for (let found = records.next(start); found; found = records.next()) {
    if (opensPart(records)) depth++;
    else if (depth === 0) return true;
    else if (records.type === RECORD.eof) depth--;
  }
  return false;
}

/** Reads from the sheet's first record to its last, without decoding a cell. Undefined if it has no end by `limit`. */
export function surveySheet(records: Records, limit: number): Survey | undefined {
  const survey: Survey = { bands: [], losses: new Set() };
  const planner = new BandPlanner();
  let row = 0;
  let formulaRow = 0;
  let endOfText = -1;
  const add = (cells: number): void => planner.add(row, cells, records.start, records.end);

  while (nextInSheet(records) && records.start < limit) {
    switch (records.type) {
      case RECORD.labelSst:
      case RECORD.number:
      case RECORD.rk:
      case RECORD.blank:
      case RECORD.boolErr:
      case RECORD.label:
      case RECORD.rString:
      case RECORD.integer2:
      case RECORD.number2:
      case RECORD.label2:
      case RECORD.boolErr2:
        row = records.field(0, 2);
        endOfText = records.end;
        add(1);
        break;
      case RECORD.mulRk:
      case RECORD.mulBlank:
        row = records.field(0, 2);
        add(records.bytesLeft >> (records.type === RECORD.mulRk ? 2 : 1));
        break;
      case RECORD.formula:
      case RECORD.formula3:
      case RECORD.formula4:
        row = formulaRow = records.field(0, 2);
        survey.losses.add('formulas');
        add(1);
        break;
      case RECORD.string:
      case RECORD.string2:
        row = formulaRow;
        endOfText = records.end;
        add(0);
        break;
      case RECORD.continue:
        if (records.start !== endOfText) break;
        endOfText = records.end;
        add(0);
        break;
      case RECORD.eof:
        return { ...survey, bands: planner.plan() };
      default:
        noteDetail(records, survey);
    }
  }
  return undefined;
}

function noteDetail(records: Records, survey: Survey): void {
  const { type, start, end } = records;
  if (type === RECORD.row && records.field(12, 1) & IS_HIDDEN_ROW) survey.losses.add('hiddenRows');
  else if (type === RECORD.mergeCells && records.field(0, 2) > 0) survey.losses.add('merges');
  else if (type === RECORD.note) survey.losses.add('comments');
  else if (type === RECORD.hLink) survey.losses.add('links');
  else if (type === RECORD.colInfo) survey.columns = { start: survey.columns?.start ?? start, end };
  else if (USED_BY_CELLS.has(type)) survey.strays = { start: survey.strays?.start ?? start, end };
}
