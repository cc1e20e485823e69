import fs from 'node:fs';
import type { ListUse } from '../../../shared/api/plans.ts';
import type { SameColumns } from '../../../shared/columns/header.ts';
import { pastedFile } from '../../../shared/pasted-file.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { type List, listName, PASTED_NAME } from '../../../shared/recipe/list.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { ALL_SHEETS } from '../../../shared/sheet-paths.ts';
import { pathInSource, type Reach, sourceFolder } from '../../sources/paths.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { firstRows, type OpenedTable, type OpenOptions, openSheetCopy, openTable } from '../../tables/open-table.ts';
import { sheetWarnings } from '../../tables/other-sheets.ts';
import { statFile } from '../../work/file-io.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import type { Scratch } from '../../work/scratch.ts';
import type { KnownFile } from '../../work/stamp.ts';
import { stampOf } from '../../work/stamp.ts';
import { type JoinedSheets, joinSheets, uncalculatedNotes } from './all-sheets.ts';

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
  readonly #joinedSheets = new Map<List, JoinedSheets>();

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
      const joined = await this.#joined(list, location, { ...options, read: list.read ?? {} });
      if (joined) {
        this.#notes.set(location, joined.notes);
        const { sheets } = joined.first.layout;
        return openSheetCopy(joined.location, listName(list), { ...options, read }, { sheet: ALL_SHEETS, sheets });
      }
      const table = await openTable(location, listName(list), { ...options, read });
      this.#notes.set(location, [
        ...(read.sheet === undefined ? sheetWarnings(table) : []),
        ...uncalculatedNotes(table),
      ]);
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

  /** Of a list that has been opened, if it is all the sheets of a workbook. */
  sheetsOf(list: List): ListUse['sheets'] {
    return this.#joinedSheets.get(list)?.sheets;
  }

  async #joined(list: List, location: string, options: OpenOptions): Promise<JoinedSheets | undefined> {
    const [name, { read }] = [listName(list), options];
    if (read.sheet !== ALL_SHEETS || !readsAsWorkbook({ location, path: name, read })) return undefined;
    const joined = this.#joinedSheets.get(list) ?? (await joinSheets(location, name, options));
    if (joined && options.mostRows === undefined) this.#joinedSheets.set(list, joined);
    return joined;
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
