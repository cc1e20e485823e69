import { Body, type RowSigns } from './row-signs.ts';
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

/** Whether `later` is a better header than `earlier`, which would make `earlier` a title. */
function outranks(later: RowSigns, earlier: RowSigns, followsGap: boolean, trial: Trial): boolean {
  if (later.isData || trial.line(later.row) === trial.line(earlier.row)) return false;
  if (earlier.isCaption && !later.isCaption && later.values === 0 && later.filled >= earlier.filled) {
    if (followsGap || (earlier.filled === 1 && (later.labels > 0 || later.filled > 1))) return true;
  }
  const isNarrow = trial.widthOf(earlier.row) < trial.widthOf(later.row);
  if (earlier.filled === 1 && later.filled > 1) {
    if (isNarrow || followsGap) return later.labels > 0 || earlier.names === 0;
    if (later.labels > 0) return later.values === 0 || later.labels > earlier.labels;
    return later.filled > 2 && later.values === 0 && earlier.names === 0 && trial.cells(earlier.row)[0] !== '';
  }
  if (later.labels === 0) return followsGap && isNarrow && earlier.names === 0 && later.filled >= 2 * earlier.filled;
  if (later.values > later.labels) return false;
  if (earlier.isData) {
    const isPlain = later.names > 0 || later.labels > 1;
    return isPlain && later.filled >= earlier.filled && (followsGap || later.filled > earlier.filled);
  }
  // A table of row names leaves its first column unnamed.
  const earlierFilled = earlier.filled + (earlier.filled > 1 && trial.cells(earlier.row)[0] === '' ? 1 : 0);
  if (later.filled > earlierFilled)
    return (
      later.names >= earlier.names ||
      (later.labels >= earlier.labels && later.values === 0) ||
      followsGap ||
      later.filled >= 2 * earlier.filled
    );
  if (followsGap) return later.labels >= earlier.labels && later.names >= earlier.names;
  return earlier.names === 0 && later.names === later.filled && later.filled >= earlier.filled;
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
  let best = opening[0];
  for (let index = 1; index < opening.length; index++) {
    const later = opening[index];
    const above = opening[index - 1];
    // A blank line among full rows does not end a title.
    const mayEndTitles = above === best || above.isCaption || above.filled < later.filled || above.labels > 0;
    const followsGap = mayEndTitles && later.row > above.row + 1;
    const hasRowsBelow = later.row !== trial.rows.at(-1) || later.names > 1;
    // In a single column, a row with a second cell is a slip and not a wider header.
    const isOddRow =
      body.filled === 1 && later.filled > 1 && later.names === 0 && !followsGap && (later.labels === 0 || index > 1);
    // One familiar word, as in "Salt Lake City", does not make titles of the rows above it.
    const isChanceName = later.labels === 1 && later.names === 1 && later.filled > 2 && !followsGap && above.filled > 1;
    if (hasRowsBelow && !isOddRow && !isChanceName && outranks(later, best, followsGap, trial)) best = later;
  }
  // A title over data that has no header.
  const firstData = opening.find((signs) => signs.isData && signs.filled > 1);
  if (
    firstData &&
    body.filled > 1 &&
    firstData.row > best.row &&
    best.filled === 1 &&
    !best.isData &&
    best.names === 0
  ) {
    const above = opening.filter((signs) => signs.row < firstData.row);
    const standsApart = trial.widthOf(best.row) === 1 || firstData.row > best.row + above.length;
    if (standsApart && above.every((signs) => signs.filled === 1 && !signs.isData)) best = firstData;
  }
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
