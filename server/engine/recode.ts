import type { Write } from '../../shared/recipe/write.ts';
import type { Layout } from '../tables/layout.ts';
import { batchesOf, countRows } from '../tables/table.ts';
import { formatFor, markIn, rowsIn, topIn } from '../tables/text-format.ts';
import { onlyCancel } from '../work/progress.ts';
import { type DraftOptions, writeDraft } from './draft.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

export interface Recoding extends Write {
  /** The file is for another program: it gets no titles, and no cell gets a `'`. */
  isImport?: boolean;
}

/** Writes a file's rows in another format, unless they are in it already. A workbook becomes text. */
export async function recode(file: WorkingFile, recoding: Recoding, options: DraftOptions): Promise<void> {
  const { table } = file;
  const old = table.layout;
  if (!old.encodingSettled) await countRows(table, onlyCancel(options.progress));
  const format = formatFor(old, recoding);
  const dropsTitles = recoding.isImport === true && old.skipRows > 0;
  const isSame = Object.entries(format).every(([field, value]) => old[field as keyof Layout] === value);
  if (isSame && !dropsTitles) return options.progress.advance(table.bytes);

  const guard = recoding.isImport ? undefined : { cells: 0 };
  const top = topIn(format, table, !dropsTitles, guard);
  const bytes = Buffer.concat([markIn(format), ...top]);
  const layout: Layout = {
    ...old,
    ...format,
    format: old.format === 'lines' ? 'lines' : 'table',
    encodingSettled: true,
    skipRows: top.length - Number(old.header),
    headerStart: bytes.length - (old.header ? top[top.length - 1].length : 0),
    dataStart: { offset: bytes.length, line: top.length + 1, sheetRow: top.length + 1 },
  };
  options.progress.describe(`Converting ${file.path}`);
  const draft = await writeDraft({ ...table, layout }, { ...options, keepsOrigins: true }, async (written) => {
    written.write(bytes);
    for await (const batch of batchesOf(table, options.progress))
      written.writeRows([rowsIn(format, file.path, batch, guard)], batch);
  });
  adoptDraft(file, draft);
  file.isEdited = true;
  if (!guard?.cells) return;
  const cells = guard.cells === 1 ? '1 cell' : `${guard.cells.toLocaleString('en')} cells`;
  file.warnings.push({
    code: 'not-carried-over',
    message: `${cells} of ${file.path} would be taken for a formula in a CSV file, and so got a ' in front.`,
  });
}
