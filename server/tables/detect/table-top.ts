import { Body, type RowSigns } from './row-signs.ts';
import { bestTopRow } from './titles.ts';
import type { Trial } from './trial.ts';

/** How many rows that are neither blank nor comments may stand above a table. */
const MOST_TITLES = 100;

export interface TableTop {
  /** The header, or else the first row of data. */
  row: number;
  header: boolean;
  /** Something other than its place says whether the row is a header. */
  isSure: boolean;
}

/** The signs of the rows down to where the data has plainly begun. Rows of empty cells are left out. */
function openingRows(trial: Trial, body: Body): RowSigns[] {
  const opening: RowSigns[] = [];
  let [dataRun, fullRun] = [0, 0];
  for (const row of trial.rows.slice(0, MOST_TITLES)) {
    const signs = body.signsOf(row);
    if (signs.filled === 0) continue;
    opening.push(signs);
    const isFull = signs.filled > body.filled / 2 && trial.widthOf(row) >= trial.width;
    dataRun = isFull && signs.isData && !signs.isCaption ? dataRun + 1 : 0;
    fullRun = isFull && signs.filled >= body.filled ? fullRun + 1 : 0;
    // An address that is taken for a title would never be suppressed.
    if (dataRun === 2 || fullRun === 5 || (signs.hasAddress && !signs.isCaption)) break;
  }
  return opening;
}

/** Lines that start with # are comments, unless they are the header (`#id,name`) or data (`#1001,Ann`). */
function topAmongComments(trial: Trial, body: Body, top: RowSigns): RowSigns {
  let best = top;
  for (let row = trial.rows[0] - 1; row >= 0 && best.row === row + 1; row--) {
    if (trial.isBlank(row) || trial.widthOf(row) !== trial.widthOf(top.row)) break;
    const signs = body.signsOf(row);
    const isProse = /^#+( |$)/.test(trial.line(row)) && signs.names === 0;
    const fits = signs.filled > body.filled / 2 && (!isProse || (trial.width > 2 && best.isData));
    if (!fits || (best.labels > 0 && !best.isData && signs.names <= best.names)) break;
    best = signs;
  }
  return best;
}

function findTop(trial: Trial, allowsTitles: boolean): TableTop {
  const body = new Body(trial);
  const opening = allowsTitles ? openingRows(trial, body) : [];
  if (opening.length === 0) {
    const row = Array.from({ length: trial.count }, (_, index) => index).find((index) => !trial.isBlank(index));
    return row === undefined ? { row: 0, header: false, isSure: true } : topAt(body.signsOf(row));
  }
  const best = bestTopRow(opening, trial, body);
  return topAt(best.row === trial.rows[0] ? topAmongComments(trial, body, best) : best);
}

const topAt = ({ row, isData, labels }: RowSigns): TableTop => ({ row, header: !isData, isSure: isData || labels > 0 });

const knownTops = new WeakMap<Trial, TableTop>();

/** Finds where the table starts below any titles. Its first row is a header unless it is plainly data. */
export function findTableTop(trial: Trial): TableTop {
  const top = knownTops.get(trial) ?? findTop(trial, true);
  knownTops.set(trial, top);
  return top;
}

/** The same for a sample that is known to have no titles. */
export const judgeFirstRow = (trial: Trial): TableTop => findTop(trial, false);
