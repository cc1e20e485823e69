import { isValue } from '../detect/cell-kinds.ts';
import type { RowBatch } from '../row-batch.ts';
import { DataSample, type SampleRow, sampleRow } from './sample.ts';
import { isRemark, isUnit } from './wording.ts';

const MOST_ROWS = 4;
/** Qualtrics writes its questions under the header, and then a row of these. */
const IMPORT_ID = /^\{"ImportId":|^\{'ImportId':/;
/** SurveyMonkey writes the choices under each question, and this where there are none. */
const RESPONSE = /^(?:Open-Ended )?Response$/;

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function isMoreHeader(row: SampleRow, names: string[], data: DataSample, isNoteAbove: boolean): boolean {
  const { cells, filled } = row;
  const overValues = filled.filter((column) => data.holdsValues(column));
  if (filled.length === 1 && filled[0] === 0) {
    // A heading such as `March` has others like it further down, and belongs with its rows.
    const standsOut = names.length > 2 && data.rows.every((other) => other.filled.length > 1);
    return standsOut && (isRemark(cells[0]) || (isNoteAbove && overValues.length > 0));
  }
  if (filled.length === names.length && cells.every((cell) => /^-{2,}$/.test(cell))) return true;
  // What the data has too, such as `n/a` or `pending`, is data.
  if (overValues.some((column) => data.rows.some((other) => other.cells[column] === cells[column]))) return false;
  const units = filled.filter((column) => isUnit(cells[column]));
  const areUnits = filled.every((column) => units.includes(column) || row.kindAt(column) === 'blank');
  if (areUnits && overValues.some((column) => units.includes(column))) return true;
  const restated = filled.filter((column) => squeezed(cells[column]) === squeezed(names[column] ?? ''));
  // A header that is repeated whole comes from joining files, and a person may want it removed.
  if (overValues.length > 1 && restated.length > 0 && restated.length < filled.length) return true;
  const namesChoices = filled.some((column) => names[column]?.trim() === '' || RESPONSE.test(cells[column]));
  const hasValuesBelow = names.some((_, column) => data.holdsValues(column) && data.isAlwaysFilled(column));
  return filled[0] > 0 && data.isAlwaysFilled(0) && namesChoices && hasValuesBelow;
}

/** How many of a batch's first rows belong to the header above them. `end` leaves out its footer. */
export function furtherHeaderCount(batch: RowBatch, end: number): number {
  const ids = [0, 1].findIndex((row) => row < end && IMPORT_ID.test(batch.cell(row, 0)));
  if (ids >= 0) return ids + 1;
  const wordy: SampleRow[] = [];
  for (let at = 0; at < Math.min(MOST_ROWS, end - 1); at++) {
    const row = sampleRow(batch, at);
    if (row.filled.length === 0 || row.filled.some((column) => isValue(row.kindAt(column)))) break;
    wordy.push(row);
  }
  if (wordy.length === 0) return 0;
  const data = new DataSample(batch, wordy.length, end);
  const isNote = (row?: SampleRow): boolean => row?.filled.length === 1;
  const first = wordy.findIndex((row, at) => !isMoreHeader(row, batch.layout.columns, data, isNote(wordy[at - 1])));
  return first < 0 ? wordy.length : first;
}
