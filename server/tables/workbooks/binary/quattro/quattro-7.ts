import type { ReadAt } from '../../../../work/shelf/lines.ts';
import { damaged } from '../../refusals.ts';
import { type SavedValue, savedNumber, savedText } from '../saved-cells.ts';
import type { SavedWorkbook } from '../saved-workbook.ts';
import { Records } from '../xls/records.ts';
import { notebookOf, type Page, zeroEndedText } from './notebook.ts';

const RECORD = { bof: 0x00, integer: 0x0d, number: 0x0e, label: 0x0f, formula: 0x10, result: 0x33, pageName: 0xcc };
const LEAST_VERSION = 0x1000;
/** A cell starts with its column, page, row and style. */
const PLACE_BYTES = 6;

const readNumber = (records: Records): SavedValue => savedNumber(records.double());

/** A text may start with a sign for its alignment. */
const VALUE_READERS = new Map<number, (records: Records) => SavedValue>([
  [RECORD.integer, (records) => savedNumber((records.integer(2) << 16) >> 16)],
  [RECORD.number, readNumber],
  [RECORD.formula, readNumber],
  [RECORD.label, (records) => savedText(zeroEndedText(records).slice(1))],
  [RECORD.result, (records) => savedText(zeroEndedText(records).replace(/^[ -/]/, ''))],
]);

/** The first page, and each other that has cells. */
function findPages(records: Records): Page[] {
  const pages: Page[] = [{ name: 'Sheet1', start: 0, end: 0 }];
  let [number, name] = [0, ''];
  while (records.next()) {
    if (records.type === RECORD.pageName) name = zeroEndedText(records);
    if (!VALUE_READERS.has(records.type)) continue;
    if (records.field(1, 1) > number) {
      number = records.field(1, 1);
      pages.push({ name: `Sheet${number + 1}`, start: records.start, end: 0 });
    }
    const page = pages[pages.length - 1];
    [page.name, page.end, name] = [name || page.name, records.end, ''];
  }
  return pages;
}

/** A notebook of Quattro Pro 7 or 8. `name` is for messages. */
export function readQuattro7(stream: ReadAt, name: string): SavedWorkbook {
  const records = new Records(stream, name);
  if (!records.next(0) || records.type !== RECORD.bof || records.field(0, 2) < LEAST_VERSION) throw damaged(name);
  return notebookOf(records, findPages(records), name, () => {
    const readValue = VALUE_READERS.get(records.type);
    if (!readValue) return [];
    records.skip(PLACE_BYTES);
    return [[records.field(2, 2), { column: records.field(0, 1), style: 0, content: readValue(records) }]];
  });
}
