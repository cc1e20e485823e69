import fs from 'node:fs';
import path from 'node:path';
import type { StaleCells } from '../../engine/working-file.ts';
import { CellSet } from '../../tables/workbooks/whole/cell-set.ts';
import type { SheetChange } from '../../tables/workbooks/whole/change.ts';
import { readFully, withOpenFile } from '../../work/file-io.ts';
import type { Scratch } from '../../work/scratch.ts';
import { inPlan, type Plan } from '../plan.ts';

/** `dropped` is by the source's rows and columns. */
export function saveStaleCells(kept: Scratch, dropped: CellSet, change: SheetChange): StaleCells | undefined {
  const [bySheetRow, byPosition] = [new CellSet(), new CellSet()];
  for (const [column, { from }] of change.columns.entries()) {
    if (from === undefined || !dropped.columns.has(from)) continue;
    for (const [position, row] of change.kept.entries()) {
      if (!dropped.has(row, from)) continue;
      bySheetRow.add(row, column);
      byPosition.add(position, column);
    }
  }
  if (bySheetRow.size === 0) return undefined;
  const lists = [...bySheetRow.columns.values(), ...byPosition.columns.values()];
  const bytes = Math.max(...lists.map((bits) => bits.length));
  const location = kept.newFile('stale');
  fs.writeFileSync(location, Buffer.concat(lists.map((bits) => Buffer.concat([bits], bytes))), { mode: 0o600 });
  return { name: path.basename(location), columns: [...bySheetRow.columns.keys()], bytes };
}

/** For each of these rows, the result's columns whose value is out of date, if any is. */
export function staleColumns(
  plan: Plan,
  { name, columns, bytes }: StaleCells,
  by: 'sheetRow' | 'position',
  rows: number[],
): (number[] | undefined)[] {
  const byte = Buffer.alloc(1);
  const first = by === 'sheetRow' ? 0 : columns.length;
  return withOpenFile(inPlan(plan, name), 'r', (descriptor) =>
    rows.map((row) => {
      const stale = columns.filter((_, at) => {
        if (row >> 3 >= bytes) return false;
        readFully(descriptor, byte, (first + at) * bytes + (row >> 3));
        return byte[0] & (1 << (row & 7));
      });
      return stale.length > 0 ? stale : undefined;
    }),
  );
}
