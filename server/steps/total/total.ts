import type { ReportOf } from '../../../shared/api/reports.ts';
import { columnLabel, findColumns } from '../../../shared/columns/header.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import { batchesOf, dataOf, type Table } from '../../tables/table.ts';
import { onlyCancel } from '../../work/progress.ts';
import { quotedStart } from '../flagged.ts';
import type { Input } from '../input.ts';
import { bytesOfRows } from '../outputs/groups.ts';
import { footersLeftOut } from '../outputs/left-out.ts';
import type { OutputContext, OutputOutcome } from '../outputs/output-context.ts';
import { makeReport, TOP_COUNT } from '../outputs/report.ts';
import { amountColumn, learnWays } from '../typed-cells.ts';
import { Groups } from './groups.ts';
import { SummedColumn } from './summed-column.ts';

const UNREAD_LISTED = 1000;
const UNREAD_NAMED = 3;
const MOST_WARNINGS = 20;

type Report = ReportOf<'total'>;

interface Totalling {
  step: StepOf<'total'>;
  groups: Groups;
  summed: SummedColumn[];
  unread: Report['unread'];
  warnings: Problem[];
  context: OutputContext;
}

async function addUp(table: Table, { step, groups, summed, unread, warnings, context }: Totalling): Promise<void> {
  const [by, places] = [findColumns(table, step.by), findColumns(table, step.sum ?? [])];
  const typed = places.map((column) =>
    amountColumn(table.name, column, { way: step.decimal, fileDecides: step.fileDecides }),
  );
  const look = (wantedCells: number): ReturnType<typeof batchesOf> =>
    batchesOf({ ...table, survey: undefined }, onlyCancel(context.progress), wantedCells);
  const adders = summed.map((sums, at) =>
    sums.adderFor({
      typed: typed[at],
      learn: () => learnWays([typed[at]], look),
      onUnread(batch, row, text) {
        if (++unread.total > UNREAD_LISTED) return;
        const column = columnLabel(table.layout.columns, places[at]);
        unread.cells.push({ path: table.name, sheetRow: batch.sheetRows[row], column, text: text.slice(0, 100) });
      },
    }),
  );
  const count = groups.counterFor(by);
  context.progress.describe(`Adding up ${table.name}`);
  for await (const batch of batchesOf(table, context.progress, Math.max(-1, ...by, ...places) + 1)) {
    const ofRows = count(batch);
    for (const add of adders) await add(batch, ofRows, groups.names.length);
  }
  for (const { reader } of typed) if (reader.warning && warnings.length < MOST_WARNINGS) warnings.push(reader.warning);
}

function unreadWarning({ total, cells }: Report['unread']): Problem[] {
  if (total === 0) return [];
  const named = cells
    .slice(0, UNREAD_NAMED)
    .map(({ path, sheetRow, text }) => `${quotedStart(text)} in row ${sheetRow} of ${path}`);
  const amounts =
    total === 1 ? '1 amount cannot be read, and is' : `${total.toLocaleString('en')} amounts cannot be read, and are`;
  const message = `${amounts} not in the totals: ${named.join(', ')}${total > UNREAD_NAMED ? ' and more' : ''}.`;
  return [{ code: 'unreadable-value', message }];
}

/** The largest groups by the first sum, or by their rows. */
function topOf({ groups, summed: [first] }: Totalling): Report['top'] {
  const figureOf = (group: number): string => (first ? first.textOf(group) : String(groups.rows[group]));
  const sizes = Float64Array.from(groups.names, (_, group) => Math.abs(Number(figureOf(group))));
  const least = sizes.toSorted().at(-TOP_COUNT) ?? 0;
  const largest = [...sizes.keys()].filter((group) => sizes[group] >= least && sizes[group] > 0);
  return largest
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, TOP_COUNT)
    .map((group) => [groups.names[group].filter(Boolean).join(', '), figureOf(group)]);
}

/** A column may be both grouped by and added up, or be called `rows` itself. */
function distinct(names: string[]): string[] {
  const taken = new Set(['rows']);
  return names.map((name) => {
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
    taken.add(free);
    return free;
  });
}

export async function total(step: StepOf<'total'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const tables = inputs.flatMap(({ path, rows, problem }) =>
    rows && !problem ? [dataOf({ ...rows.table, name: path })] : [],
  );
  // A missing column is better found before the first file is read than after the last.
  const [places] = tables.map((table) => findColumns(table, [...step.by, ...(step.sum ?? [])]));
  if (!places) return { files: [], notes: [{ code: 'empty-file', message: 'There are no rows to add up.' }] };
  const headings = distinct(places.map((place) => columnLabel(tables[0].layout.columns, place)));
  const sumNames = headings.slice(step.by.length);
  const groups = new Groups(context);
  const summed = sumNames.map(() => new SummedColumn());
  const totalling: Totalling = { step, groups, summed, unread: { total: 0, cells: [] }, warnings: [], context };
  try {
    context.progress.expect(bytesOfRows(inputs));
    for (const table of tables) await addUp(table, totalling);
    const text = await makeReport(context.scratch, headings.toSpliced(step.by.length, 0, 'rows'), (add) => {
      for (const [group, cells] of groups.names.entries()) {
        context.progress.advance(0);
        add([...cells, groups.rows[group], ...summed.map((sums) => sums.textOf(group))]);
      }
    });
    const { unread } = totalling;
    const report: Report = {
      kind: 'total',
      by: headings.slice(0, step.by.length),
      rows: groups.rows.reduce((sum, rows) => sum + rows, 0),
      sums: sumNames.map((name, at) => [name, summed[at].sums.total]),
      top: step.by.length > 0 ? topOf(totalling) : [],
      unread,
    };
    const mixed = summed.flatMap(
      ({ units }, at) => units.warning(`“${sumNames[at]}”`, 'They are added as if they were one kind.') ?? [],
    );
    return {
      notes: footersLeftOut(tables),
      files: [
        { path: step.output, text, report, warnings: [...unreadWarning(unread), ...mixed, ...totalling.warnings] },
      ],
    };
  } finally {
    groups.release();
  }
}
