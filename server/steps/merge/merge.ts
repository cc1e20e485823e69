import { columnsNamed } from '../../../shared/columns/header.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { WorkingFile } from '../../engine/working-file.ts';
import { SHEET_ENCODING } from '../../tables/cell-values.ts';
import { codecFor } from '../../tables/encodings.ts';
import type { Layout } from '../../tables/layout.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { PartStarts } from '../../tables/parts/parts.ts';
import { asText } from '../../tables/report-writer.ts';
import { batchesOf, furtherHeaderRows, type Table } from '../../tables/table.ts';
import { isWorkbook } from '../../tables/workbooks/index.ts';
import { readRange } from '../../work/file-io.ts';
import { writeFile } from '../../work/file-writer.ts';
import type { Progress } from '../../work/progress.ts';
import type { Input } from '../input.ts';
import { bytesOfRows, describeGroups, destinationsOf, groupsOf } from '../outputs/groups.ts';
import { footersLeftOut, leftOut } from '../outputs/left-out.ts';
import { LineUp } from '../outputs/line-up.ts';
import type { MadeTable, NewFile, OutputContext, OutputOutcome } from '../outputs/output-context.ts';
import { GROUP_TOKEN } from '../outputs/output-names.ts';
import {
  encoded,
  type Format,
  formatOf,
  NeedsFormat,
  sameDialect,
  WITH_VALUES,
  withValues,
  writtenCell,
} from './format.ts';
import { MergedRows } from './merged-rows.ts';
import { OverlongRows } from './overlong-rows.ts';
import { lineUpWarnings, partialColumns } from './partial-columns.ts';

const MARK = '\uFEFF';
const MOST_NOTES = 20;

const tableOf = ({ path, rows }: Input): Table => ({ ...(rows as WorkingFile).table, name: path });

interface Merging {
  /** They all have rows. */
  inputs: Input[];
  first: Table;
  lineUp: LineUp;
  sourceColumn: string | undefined;
  /** The merged header, or none if no file has one. */
  columns: string[];
  location: string;
  progress: Progress;
}

/** The first file's title lines and header as they are written, with the new columns added. */
function topOf({ first: { location, layout }, columns }: Merging, format: Format): [titles: string, header: string] {
  const written = (names: string[]): string[] => names.map((name) => writtenCell(name, format));
  const whole = columns.length > 0 ? written(columns).join(format.delimiter) + format.lineEnd : '';
  if (!sameDialect(layout, format) || (!layout.header && columns.length > 0)) return ['', whole];
  const { markBytes, dataStart, headerStart = dataStart.offset } = layout;
  const bytes = readRange(location, 0, dataStart.offset);
  const { decode } = codecFor(layout.encoding);
  const titles = decode(bytes, markBytes, headerStart);
  if (!layout.header || layout.columns.some((name, column) => name !== columns[column])) return [titles, whole];
  const [, text, lineEnd] = /^(.*?)([\r\n]*)$/s.exec(decode(bytes, headerStart, bytes.length)) as RegExpExecArray;
  const added = written(columns.slice(layout.columns.length));
  return [titles, [text, ...added].join(format.delimiter) + (lineEnd || format.lineEnd)];
}

function layoutOf(
  { first, columns, lineUp, sourceColumn }: Merging,
  format: Format,
  top: string,
  titles: string,
): Layout {
  const { hasMark, isAscii: _isAscii, ...dialect } = format;
  const markBytes = hasMark ? encoded(MARK, format).length : 0;
  const line = top.split(/\r\n|\n|\r/).length;
  const header = columns.length > 0;
  return {
    ...dialect,
    format: format.quote || format.delimiter ? 'table' : 'lines',
    encodingSettled: true,
    header,
    skipRows: line > (header ? 2 : 1) ? first.layout.skipRows : 0,
    headerRows: header ? 1 + furtherHeaderRows(first).length : 0,
    doubts: [],
    markBytes,
    columns,
    sameColumns: first.layout.sameColumns,
    headerStart: markBytes + encoded(titles, format).length,
    width: lineUp.names.length + (sourceColumn ? 1 : 0),
    dataStart: { offset: markBytes + encoded(top, format).length, line, sheetRow: line },
  };
}

async function writeMerged(
  merging: Merging,
  format: Format,
): Promise<Omit<MadeTable, 'location'> & { warnings: Problem[] }> {
  const { inputs, lineUp, sourceColumn, location, progress } = merging;
  const warnings: Problem[] = [];
  try {
    const [titles, header] = topOf(merging, format);
    const top = titles + header;
    const parts: PartStarts = {};
    await writeFile(location, async (writer) => {
      writer.write(encoded(format.hasMark ? MARK + top : top, format));
      const rows = new MergedRows(writer, format);
      for (const input of inputs) {
        const table = tableOf(input);
        progress.describe(`Adding ${table.name}`);
        const fit = {
          places: lineUp.placesOf(table.layout),
          width: lineUp.names.length,
          source: sourceColumn && asText(table.name),
        };
        const overlong = new OverlongRows();
        for await (const batch of batchesOf(table, progress)) {
          if (batch.part === 'data') {
            rows.add(batch, fit);
            overlong.look(batch);
          } else if (batch.part === 'header' && input === inputs[0]) {
            rows.add(batch, { ...fit, source: sourceColumn && '' });
            parts.data = writer.size;
          }
        }
        if (warnings.length < MOST_NOTES) warnings.push(...overlong.warning(table.name));
        if (!rows.hasLostBytes || warnings.some(({ code }) => code === 'bad-bytes')) continue;
        const message = `${table.name} has damaged characters, which stand as “\uFFFD” in the combined file.`;
        warnings.push({ code: 'bad-bytes', message });
      }
    });
    return { layout: layoutOf(merging, format, top, titles), parts, warnings };
  } catch (error) {
    if (!(error instanceof NeedsFormat)) throw error;
    progress.expect(bytesOfRows(inputs));
    return writeMerged(merging, error.format);
  }
}

const furtherHeaderOf = (table: Table): string =>
  table.parts?.data ? JSON.stringify(firstRows({ ...table, parts: undefined }, furtherHeaderRows(table).length)) : '';

/** Another file may have other units. */
function otherHeaderRows([first, ...others]: Table[]): Problem[] {
  const kept = furtherHeaderOf(first);
  const differing = others.filter((table) => ![kept, ''].includes(furtherHeaderOf(table)));
  return leftOut('the differing units or notes under the header', differing);
}

function refuseTakenName(tables: Table[], sourceColumn: string): void {
  const owner = tables.find(({ layout }) => columnsNamed(layout, sourceColumn).length > 0);
  if (!owner) return;
  const message = `${owner.name} already has a column called “${sourceColumn}”. Give the new column another name.`;
  throw new ProblemError('name-clash', message);
}

async function mergeTables(
  path: string,
  inputs: Input[],
  sourceColumn: string | undefined,
  { scratch, progress, feedsSteps }: OutputContext,
): Promise<Omit<NewFile, 'path'>> {
  const tables = inputs.map(tableOf);
  if (sourceColumn) refuseTakenName(tables, sourceColumn);
  const lineUp = new LineUp(tables.map(({ layout }) => layout));
  const all = sourceColumn ? [...lineUp.names, sourceColumn] : lineUp.names;
  const columns = tables.some(({ layout }) => layout.header) ? all : [];
  const location = scratch.newFile('merged');
  const [first] = tables;
  const merging = { inputs, first, lineUp, sourceColumn, columns, location, progress };
  const formats = new Set(isWorkbook(path) ? tables.flatMap(({ layout }) => layout.numberFormats ?? []) : []);
  const own = formatOf(first, all.length, progress);
  // A later total must add 10.4, though the workbook shows 10.
  const keepsValues = feedsSteps && tables.some(({ layout }) => layout.encoding === SHEET_ENCODING);
  const format = formats.size > 0 ? WITH_VALUES : keepsValues ? withValues(own) : own;
  const { warnings, ...made } = await writeMerged(merging, format);
  if (formats.size > 0) made.layout.numberFormats = [...formats];
  const partial = partialColumns(tables, lineUp);
  return {
    text: { location, ...made },
    report: { kind: 'merge', files: tables.length, partialColumns: partial },
    warnings: [...lineUpWarnings(tables, partial), ...otherHeaderRows(tables), ...warnings],
  };
}

export async function merge(step: StepOf<'merge'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const groups = groupsOf(inputs, context);
  if (groups.length > 1 && !step.output.includes(GROUP_TOKEN)) {
    const message = `Each group needs a file of its own. Put ${GROUP_TOKEN} in the name “${step.output}”.`;
    throw new ProblemError('name-clash', message);
  }
  context.progress.expect(bytesOfRows(inputs));
  const files: NewFile[] = [];
  let unmade = 0;
  const notes = footersLeftOut(inputs.filter((input) => input.rows && !input.problem).map(tableOf));
  for (const { groups: members, ...place } of destinationsOf(step.output, groups)) {
    const tables = members[0]?.files.filter((input) => input.rows) ?? [];
    if (tables.length > 0)
      files.push({ ...place, ...(await mergeTables(place.path, tables, step.sourceColumn, context)) });
    else if (++unmade <= MOST_NOTES) {
      notes.push({ code: 'empty-file', message: `There is nothing to put in ${place.path}, so it is not made.` });
    }
  }
  if (unmade > MOST_NOTES) {
    const message = `There is nothing to put in ${(unmade - MOST_NOTES).toLocaleString('en')} more of the new files, so they are not made.`;
    notes.push({ code: 'empty-file', message });
  }
  return { files, notes, groups: describeGroups(groups, inputs, context.group) };
}
