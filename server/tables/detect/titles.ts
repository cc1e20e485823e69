import type { Body, RowSigns } from './row-signs.ts';
import type { Trial } from './trial.ts';

// A row that is wrongly taken for a title is never cleaned, so the earlier row stays unless the evidence is against it.

interface Contest {
  earlier: RowSigns;
  later: RowSigns;
  /** A blank line stands right above the later row. */
  followsGap: boolean;
  /** The earlier row has fewer cells, empty ones included. */
  isNarrow: boolean;
  /** The earlier row's first cell is empty, as over a column of row names. */
  lacksFirstName: boolean;
}

function beatsCaption({ earlier, later, followsGap }: Contest): boolean {
  if (later.isCaption || later.values > 0 || later.filled < earlier.filled) return false;
  return followsGap || (earlier.filled === 1 && (later.labels > 0 || later.filled > 1));
}

function beatsLoneCell({ earlier, later, followsGap, isNarrow, lacksFirstName }: Contest): boolean {
  if (isNarrow || followsGap) return later.labels > 0 || earlier.names === 0;
  if (later.labels > 0) return later.values === 0 || later.labels > earlier.labels;
  return later.filled > 2 && later.values === 0 && earlier.names === 0 && !lacksFirstName;
}

function beatsData({ earlier, later, followsGap }: Contest): boolean {
  const isPlainHeader = later.names > 0 || later.labels > 1;
  return isPlainHeader && later.filled >= earlier.filled && (followsGap || later.filled > earlier.filled);
}

function beatsWords({ earlier, later, followsGap, lacksFirstName }: Contest): boolean {
  const hasAsManyLabels = later.labels >= earlier.labels;
  const hasAsManyNames = later.names >= earlier.names;
  if (later.filled > earlier.filled + (lacksFirstName ? 1 : 0)) {
    return (
      followsGap || hasAsManyNames || (hasAsManyLabels && later.values === 0) || later.filled >= 2 * earlier.filled
    );
  }
  if (followsGap) return hasAsManyLabels && hasAsManyNames;
  // One familiar word in a list of words, such as "date" among fruit, is no header.
  const isAllNames = later.names === later.filled && (later.names > 1 || later.standsOverValues);
  return isAllNames && earlier.names === 0 && later.filled >= earlier.filled;
}

/** Whether the later row is the better header, which makes the earlier one a title. */
function laterWins(contest: Contest): boolean {
  const { earlier, later, followsGap, isNarrow } = contest;
  if (earlier.isCaption && beatsCaption(contest)) return true;
  if (earlier.filled === 1 && later.filled > 1) return beatsLoneCell(contest);
  if (later.labels === 0) return followsGap && isNarrow && earlier.names === 0 && later.filled >= 2 * earlier.filled;
  if (later.values > later.labels) return false;
  return earlier.isData ? beatsData(contest) : beatsWords(contest);
}

/** A row of data that only happens to resemble a header. */
function isAccident(row: RowSigns, above: RowSigns, isSecond: boolean, body: Body): boolean {
  const isSlipInOneColumn = body.filled === 1 && row.filled > 1 && row.names === 0 && (row.labels === 0 || !isSecond);
  // As in "Salt Lake City".
  const hasOneFamiliarWord = row.labels === 1 && row.names === 1 && row.filled > 2 && above.filled > 1;
  // As in a list of phrases, of which some end in "name" or "comment".
  const followsFullRows = body.isAllWords && !isSecond && above.filled >= Math.max(row.filled, 2) && !above.isCaption;
  return isSlipInOneColumn || hasOneFamiliarWord || followsFullRows;
}

function bestHeader(opening: RowSigns[], trial: Trial, body: Body): RowSigns {
  let earlier = opening[0];
  for (let index = 1; index < opening.length; index++) {
    const [above, later] = [opening[index - 1], opening[index]];
    const hasNoRowsBelow = later.row === trial.rows.at(-1) && later.names < 2;
    if (later.isData || hasNoRowsBelow || trial.line(later.row) === trial.line(earlier.row)) continue;
    // A blank line among full rows does not end a title.
    const mayEndTitles = above === earlier || above.isCaption || above.filled < later.filled || above.labels > 0;
    const followsGap = mayEndTitles && later.row > above.row + 1;
    if (!followsGap && isAccident(later, above, index === 1, body)) continue;
    const isNarrow = trial.widthOf(earlier.row) < trial.widthOf(later.row);
    const lacksFirstName = trial.cells(earlier.row)[0] === '';
    if (laterWins({ earlier, later, followsGap, isNarrow, lacksFirstName })) earlier = later;
  }
  return earlier;
}

/** Of a table's opening rows, the header, or the first row of data where only titles stand above that. */
export function bestTopRow(opening: RowSigns[], trial: Trial, body: Body): RowSigns {
  const header = bestHeader(opening, trial, body);
  const firstData = opening.find((signs) => signs.isData && signs.filled > 1);
  if (!firstData || firstData.row <= header.row || body.filled === 1 || header.names > 0) return header;
  const above = opening.filter((signs) => signs.row < firstData.row);
  const standsApart = trial.widthOf(header.row) === 1 || firstData.row > header.row + above.length;
  return standsApart && above.every((signs) => signs.filled === 1 && !signs.isData) ? firstData : header;
}
