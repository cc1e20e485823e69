import { headerAfter, type Shape } from '../../shared/columns/header.ts';
import { asciiBytes } from '../tables/encodings.ts';
import type { Layout } from '../tables/layout.ts';
import { RowBatch } from '../tables/row-batch.ts';
import { CellChanges } from './cell-changes.ts';
import type { RowComposer } from './row-composer.ts';

/** Whether every cell of a row stays where it is, so that only the header can differ. */
export const movesNothing = ({ columns }: Shape, { width }: Layout): boolean =>
  columns.length === width && columns.every(({ from }, column) => from === column);

/** The layout of a table in this shape, but for where its data starts. */
export function layoutAfter(name: string, layout: Layout, shape: Shape): Layout {
  const after = { ...layout, ...headerAfter({ name, layout }, shape) };
  if (after.width === 1 || layout.delimiter !== '') return after;
  const delimiter = /\.tsv$/i.test(name) ? '\t' : ',';
  return {
    ...after,
    format: layout.format === 'lines' ? 'table' : layout.format,
    delimiter,
    quote: layout.quote || '"',
  };
}

/** The old header's cells keep their bytes, unless they are renamed. */
function movedHeader(header: Buffer, before: Layout, shape: Shape, composer: RowComposer): Buffer[] {
  const batch = new RowBatch(before);
  batch.nextLine = before.dataStart.line - 1;
  batch.load(header, header.length, true);
  const names = new CellChanges();
  shape.columns.forEach(({ from, name }, column) => {
    // A new column's heading is always set, or it would get the column's fixed value.
    if (name !== undefined) names.set(0, column, name, from === undefined ? '\0' : before.columns[from]);
  });
  return composer.compose(batch, names.inOrder());
}

function newHeader(layout: Layout, composer: RowComposer): Buffer[] {
  const { columns, delimiter, lineEnd, dataStart } = layout;
  return columns.flatMap((name, column) => [
    composer.cell(name, dataStart.line),
    asciiBytes(layout, column + 1 < columns.length ? delimiter : lineEnd),
  ]);
}

/** The mark and titles as they were, then the new header. It also sets where `after`'s data starts. */
export function topAfter(top: Buffer, before: Layout, after: Layout, shape: Shape, composer: RowComposer): Buffer {
  if (!after.header) return top;
  const hadHeader = before.columns.length > 0;
  after.headerStart = hadHeader ? (before.headerStart ?? before.markBytes) : top.length;
  const header = hadHeader
    ? movedHeader(top.subarray(after.headerStart), before, shape, composer)
    : newHeader(after, composer);
  const bytes = Buffer.concat([top.subarray(0, after.headerStart), ...header]);
  const { line, sheetRow } = before.dataStart;
  const added = hadHeader ? 0 : 1;
  after.dataStart = { offset: bytes.length, line: line + added, sheetRow: sheetRow + added };
  return bytes;
}
