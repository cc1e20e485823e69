import type { Write } from '../../shared/recipe/write.ts';
import type { Layout } from '../tables/layout.ts';
import { batchesOf, countRows } from '../tables/table.ts';
import { formatFor, markIn, rowsIn, topIn } from '../tables/text-format.ts';
import { onlyCancel } from '../work/progress.ts';
import { type DraftOptions, writeDraft } from './draft.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

export interface Recoding extends Write {
  withoutTitles?: boolean;
}

/** Writes a file's rows in another format, unless they are in it already. A workbook becomes text. */
export async function recode(file: WorkingFile, recoding: Recoding, options: DraftOptions): Promise<void> {
  const { table } = file;
  const old = table.layout;
  if (!old.encodingSettled) await countRows(table, onlyCancel(options.progress));
  const format = formatFor(old, recoding);
  const dropsTitles = recoding.withoutTitles === true && old.skipRows > 0;
  const isSame = Object.entries(format).every(([field, value]) => old[field as keyof Layout] === value);
  if (isSame && !dropsTitles) return options.progress.advance(table.bytes);

  const top = topIn(format, table, !dropsTitles);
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
      written.writeRows([rowsIn(format, file.path, batch)], batch);
  });
  adoptDraft(file, draft);
  file.isEdited = true;
}
