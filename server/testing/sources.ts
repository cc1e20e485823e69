import path from 'node:path';
import type { Select } from '../../shared/recipe/select.ts';
import { type Selection, type SelectTools, selectFiles } from '../sources/select.ts';
import { NO_PROGRESS } from '../work/progress.ts';

/** Tools that reach one folder, keep their data in its `data` subfolder, and read `{values}` lists with tabs between cells. */
export function toolsFor(folder: string): SelectTools & { folder: string } {
  return {
    folder,
    reach: { roots: [folder], dataFolder: path.join(folder, 'data') },
    progress: NO_PROGRESS,
    async readList(list, columns) {
      const rows = ('values' in list ? list.values : [])
        .map((value) => value.split('\t'))
        .map((cells) => columns?.map((column) => cells[Number(column) - 1] ?? '') ?? cells);
      return { name: 'the list', entries: rows.length, header: false, rows };
    },
  };
}

export const selectIn = (folder: string, select: Select = {}): Promise<Selection> =>
  selectFiles(folder, select, toolsFor(folder));

/** Files that each hold their own name, so that they can be told apart wherever they end up. */
export const selfNamed = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));
