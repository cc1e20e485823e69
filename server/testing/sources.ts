import path from 'node:path';
import type { Select } from '../../shared/recipe/select.ts';
import { type Selection, type SelectTools, selectFiles } from '../sources/select.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { sequenceOf } from '../work/shelf/sequence.ts';
import { diskShelf } from './shelves.ts';

/** Tools that reach one folder, keep their data in its `data` subfolder, and read `{values}` lists with tabs between cells. */
export function toolsFor(folder: string): SelectTools & { folder: string } {
  return {
    folder,
    reach: { roots: [folder], dataFolder: path.join(folder, 'data') },
    progress: NO_PROGRESS,
    shelf: diskShelf(),
    async readList(list) {
      const rows = ('values' in list ? list.values : []).map((value) => value.split('\t'));
      return { name: 'the list', entries: rows.length, header: false, rows: sequenceOf(rows) };
    },
  };
}

export async function selectIn(
  folder: string,
  select: Select = {},
): Promise<Omit<Selection, 'files'> & { files: SourceFile[] }> {
  const selection = await selectFiles(folder, select, toolsFor(folder));
  return { ...selection, files: [...selection.files] };
}

/** Files that each hold their own name, so that they can be told apart wherever they end up. */
export const selfNamed = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));
