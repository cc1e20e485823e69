import fs from 'node:fs';
import type { SameColumns } from '../../../shared/columns/header.ts';
import { pastedFile } from '../../../shared/pasted-file.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { type List, listName, PASTED_NAME } from '../../../shared/recipe/list.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { pathInSource, type Reach, sourceFolder } from '../../sources/paths.ts';
import { firstRows, type OpenedTable, openTable } from '../../tables/open-table.ts';
import { sheetWarnings } from '../../tables/other-sheets.ts';
import { statFile } from '../../work/file-io.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import type { Scratch } from '../../work/scratch.ts';
import type { KnownFile } from '../../work/stamp.ts';
import { stampOf } from '../../work/stamp.ts';

interface ListTools {
  reach: Reach;
  /** The source's folder. */
  folder: string;
  scratch: Scratch;
  progress: Progress;
  sameColumns?: SameColumns;
}

function missingList(name: string): ProblemError {
  return new ProblemError('missing-list', `The list ${name} is not there any more. Choose the list again.`);
}

/** As copied from the To field of an e-mail. Its commas or semicolons make no columns. */
function isLineOfAddresses(table: OpenedTable): boolean {
  const { format, width, header, columns } = table.layout;
  if (format !== 'table' || width < 2) return false;
  const rows = [...(header ? [columns] : []), ...firstRows(table, 2)];
  return rows.length === 1 && rows[0].filter((cell) => cell.includes('@')).length > 1;
}

/** Finds and opens a job's lists, wherever they come from. */
export class Lists {
  readonly #tools: ListTools;
  readonly #notes = new Map<string, Problem[]>();

  constructor(tools: ListTools) {
    this.#tools = tools;
  }

  /** What was not read of the lists that have been opened. */
  get notes(): Problem[] {
    return [...this.#notes.values()].flat();
  }

  /** The list's file, unless it is given as values. */
  fileOf(list: List): KnownFile | undefined {
    if ('values' in list) return undefined;
    const location = pathInSource(this.#tools.reach, this.#folderOf(list), list.path);
    if (!fs.existsSync(location)) throw missingList(listName(list));
    const stats = statFile(location, listName(list));
    if (!stats.isFile())
      throw new ProblemError('unreadable', `${listName(list)} is not a file. Choose the list again.`);
    return { location, stamp: stampOf(stats) };
  }

  /** The list's own `read` wins over `defaults`. */
  async open(list: List, defaults: Read = {}, mostRows?: number): Promise<OpenedTable> {
    const { scratch, sameColumns } = this.#tools;
    const options = { scratch, sameColumns, progress: onlyCancel(this.#tools.progress), mostRows };
    const read = { ...defaults, ...list.read };
    if (!('values' in list)) {
      const { location } = this.fileOf(list) as KnownFile;
      const table = await openTable(location, listName(list), { ...options, read });
      if (read.sheet === undefined) this.#notes.set(location, sheetWarnings(table));
      const isOneLine = read.format === undefined && read.delimiter === undefined && isLineOfAddresses(table);
      return isOneLine ? openTable(location, table.name, { ...options, read: { ...read, format: 'lines' } }) : table;
    }

    const location = scratch.newFile('list');
    const file = pastedFile(list.values, read);
    fs.writeFileSync(location, '', { mode: 0o600 });
    for (const piece of file.pieces) {
      options.progress.advance(0);
      fs.appendFileSync(location, piece);
    }
    return openTable(location, PASTED_NAME, { ...options, read: file.read });
  }

  #folderOf(list: Exclude<List, { values: string[] }>): string {
    if (!('upload' in list)) return this.#tools.folder;
    try {
      return sourceFolder(this.#tools.reach, { upload: list.upload });
    } catch (error) {
      throw error instanceof ProblemError && error.problem.code === 'not-found' ? missingList(listName(list)) : error;
    }
  }
}
