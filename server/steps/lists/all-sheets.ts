import type { ListUse } from '../../../shared/api/plans.ts';
import { columnsNamed } from '../../../shared/columns/header.ts';
import { matchColumns, type SampledColumn } from '../../../shared/matching/match-columns.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { firstRows, type OpenedTable, type OpenOptions, openTable } from '../../tables/open-table.ts';
import { scanFromTop } from '../../tables/scan-file.ts';
import { tableSheets } from '../../tables/workbooks/index.ts';
import { type FileWriter, writeFile } from '../../work/file-writer.ts';

const SAMPLE_ROWS = 50;

/** The sheets of a workbook as one list, in the columns of the first. */
export interface JoinedSheets {
  /** Like the copy of one sheet. */
  location: string;
  first: OpenedTable;
  sheets: ListUse['sheets'];
  notes: Problem[];
}

function sampled(table: OpenedTable): SampledColumn[] {
  const { columns, width } = table.layout;
  const rows = firstRows(table, SAMPLE_ROWS);
  return Array.from({ length: width }, (_, at) => ({
    name: columns[at] ?? rows[0]?.[at] ?? '',
    values: rows.map((row) => row[at] ?? ''),
  }));
}

/** For each column of the first sheet, the one of `other` that has its name or its kind of values. */
function counterparts(first: OpenedTable, other: OpenedTable): (number | undefined)[] {
  const wanted = sampled(first);
  const isUnnamed = !first.layout.header || !other.layout.header || wanted.length === 1;
  const matches = matchColumns(wanted, sampled(other));
  const places = wanted.map(
    ({ name }, at) => (name ? columnsNamed(other.layout, name)[0] : undefined) ?? matches[at]?.index,
  );
  const goesByPlace = isUnnamed && other.layout.width === wanted.length;
  return places.map((place, at) => place ?? (goesByPlace && !places.includes(at) ? at : undefined));
}

/** Every row keeps its line. A header that the first sheet has too is left blank; any other might be an entry. */
function writeRows(
  writer: FileWriter,
  table: OpenedTable,
  places: (number | undefined)[],
  dropsHeader: boolean,
): number {
  let rows = 0;
  for (const [batch, row] of scanFromTop(table)) {
    const sheetRow = batch.sheetRows[row];
    if (dropsHeader && sheetRow < table.layout.dataStart.sheetRow) continue;
    const cells = places.map((column) =>
      column === undefined || column >= batch.cellCount(row)
        ? ''
        : batch.bytes.toString('utf8', batch.cellStart(row, column), batch.cellEnd(row, column)),
    );
    writer.write(Buffer.from(`${'\n'.repeat(sheetRow - rows - 1)}${cells.join(',')}\n`));
    rows = sheetRow;
  }
  return rows;
}

/** Undefined unless the workbook has several sheets with a table. */
export async function joinSheets(
  location: string,
  name: string,
  options: OpenOptions,
): Promise<JoinedSheets | undefined> {
  const { scratch, progress, read } = options;
  const names = await tableSheets({ location, name }, scratch.newFile('strings'), progress);
  if (names.length < 2) return undefined;
  const first = await openTable(location, name, { ...options, read: { ...read, sheet: names[0] } });
  const joined = {
    location: scratch.newFile('sheets.csv'),
    first,
    sheets: [] as Required<ListUse>['sheets'],
    notes: [] as Problem[],
  };
  const { columns } = first.layout;
  let rowsAbove = 0;
  await writeFile(joined.location, async (writer) => {
    for (const sheet of names) {
      const isFirst = sheet === names[0];
      const table = isFirst
        ? first
        : await openTable(location, name, { ...options, read: { sheet }, columnNames: columns });
      const places = isFirst ? sampled(first).map((_, at) => at) : counterparts(first, table);
      const missing = places.flatMap((place, at) => (place === undefined ? `“${columns[at] ?? at + 1}”` : []));
      const lacks = `The sheet “${sheet}” of ${name} has no column like ${missing.join(' or ')} on “${names[0]}”`;
      if (missing.length === places.length)
        throw new ProblemError('choose-column', `${lacks}. Give its columns the same names, or choose one sheet.`);
      if (missing.length > 0)
        joined.notes.push({ code: 'partial-columns', message: `${lacks}, so its rows are blank there.` });
      joined.notes.push(...uncalculatedNotes(table));
      joined.sheets.push({ name: sheet, rowsAbove });
      const hasSameHeader = !isFirst && columns.some((column) => columnsNamed(table.layout, column).length > 0);
      rowsAbove += writeRows(writer, table, places, hasSameHeader);
    }
  });
  return joined;
}

export function uncalculatedNotes({ name, layout, uncalculated }: OpenedTable): Problem[] {
  if (!uncalculated) return [];
  const message = `Formulas on the sheet “${layout.sheet}” of the list ${name} have not been worked out, and count as blank. If the list needs them, open it in Excel and save it first.`;
  return [{ code: 'needs-calculation', message }];
}
