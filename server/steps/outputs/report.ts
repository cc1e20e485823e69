import { type AddRow, writeReportFile } from '../../tables/report-writer.ts';
import type { Scratch } from '../../work/scratch.ts';
import type { MadeTable } from './output-context.ts';

/** How many bars a chart has. */
export const TOP_COUNT = 10;

type Fill = (add: AddRow) => void | Promise<void>;

export async function makeReport(scratch: Scratch, columns: string[], fill: Fill): Promise<MadeTable> {
  const location = scratch.newFile('report.csv');
  return { location, ...(await writeReportFile(location, columns, fill)) };
}

/** Each row goes on past the report's `columns` with cells that only the page shows. */
export async function makeDetailedReport(
  scratch: Scratch,
  columns: string[],
  detailColumns: string[],
  fill: Fill,
  /** The report's own words for `columns`, which the page finds by name. */
  headings: string[] = columns,
): Promise<{ text: MadeTable; details: MadeTable }> {
  let details: MadeTable | undefined;
  const text = await makeReport(scratch, headings, async (add) => {
    details = await makeReport(scratch, [...columns, ...detailColumns], (addDetails) =>
      fill((cells) => {
        add(cells.slice(0, columns.length));
        addDetails(cells);
      }),
    );
  });
  return { text, details: details as MadeTable };
}
