import { type Area, areaName, cellName } from './areas.ts';
import { Unsafe } from './change.ts';
import type { Reference } from './formula.ts';
import { type Moves, whyLost } from './moves.ts';

const RANGE_ARGUMENT: Record<string, number> = { VLOOKUP: 1, HLOOKUP: 1, INDEX: 0 };
const NUMBER_ARGUMENT = 2;

/**
 * `VLOOKUP(A2,Members!A:E,5,0)` names a column by its number. Excel leaves that number when columns go or move, and the
 * formula then reads a neighbour without a word. This mends it among `texts`, the formula's parts, or else refuses.
 */
export function followColumnNumber(
  texts: string[],
  { call, kind }: Reference,
  area: Area,
  moves: Moves,
  what: () => string,
): void {
  if (!call || RANGE_ARGUMENT[call.name] !== call.argument) return;
  const isOneRow = call.name === 'INDEX' && area.top === area.bottom && call.starts.length === 2;
  const start = call.starts[isOneRow ? 1 : NUMBER_ARGUMENT];
  if (start === undefined) return;
  const [, written, finder] = /^\s*(?:(\d+)\s*[,)]|((?:_xlfn\.X)?MATCH\())/i.exec(texts.slice(start).join('')) ?? [];
  const refuse = (why: string): Unsafe => new Unsafe(`${what()} looks up values in ${areaName(area)}, and ${why}`);

  if (call.name === 'HLOOKUP') {
    const last = written ? area.top + Number(written) - 1 : area.bottom;
    if (!finder && !moves.rows.keepsTogether(area.top, last)) throw refuse('counts on rows that would go or move');
    return;
  }
  const columns = moves.columnsIn(area);
  const after = moves.area(area);
  const isTable = kind !== 'cells' && typeof after !== 'string' && moves.isNew(after.left - 1);
  if (columns.keepsTogether(area.left, area.right) && !isTable) return;
  if (isTable) throw refuse('a new column would come before its first');
  const span = columns.span(area.left, area.right);
  const first = typeof span === 'string' ? columns.place(area.left) : span[0];
  if (first === undefined || (call.name === 'VLOOKUP' && columns.place(area.left) !== first))
    throw refuse('its first column would no longer be the first');
  if (finder || written === '0') return;
  if (!written) throw refuse('counts on columns that would go or move');
  const wanted = area.left + Number(written) - 1;
  const place = columns.place(wanted);
  if (place === undefined) throw refuse(`needs ${whyLost('gone', `the column of ${cellName(area.top, wanted)}`)}`);
  if (place < first) throw refuse('the column that it takes would come before the one that it searches');
  texts[texts.indexOf(written, start)] = String(place - first + 1);
}
