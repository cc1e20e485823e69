import type { ListUse } from '../../../shared/api/plans.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { MATCH_KINDS } from '../../../shared/steps/suppress.ts';
import type { Judge, Stage, WholeFile } from '../../engine/stage.ts';
import { bytesOfTables, eachFile } from '../../engine/working-file.ts';
import { isWorthReadingAhead, keysAhead } from '../../keys/ahead/keys-ahead.ts';
import type { Stretch } from '../../keys/ahead/messages.ts';
import { KeyBatch, OWNER, POSITION } from '../../keys/key-batch.ts';
import { type KeyOptions, WHOLE_ROW } from '../../keys/key-reader.ts';
import { Spill } from '../../keys/spill.ts';
import { changedWhileRead } from '../../tables/scan-file.ts';
import { MarkCursor } from '../../work/mark-cursor.ts';
import { checkPositions, OutOfRoom } from '../keyed-rows.ts';
import type { StepContext } from '../step-context.ts';
import { ListFitter, type ListKey } from './fit-list.ts';
import { cachedIndex, cacheIndex, forgetIndexesOf } from './list-cache.ts';
import { indexList, type ListIndex, readEntries } from './list-index.ts';
import { Prober, probesFor } from './probes.ts';

// A removed row's mark holds the kind of match as the detail, and the sheet row of the list's entry.

/** Files that are compared with the same cells of the list. */
interface Comparison {
  step: StepOf<'suppress'>;
  list: ListKey;
  files: WholeFile[];
  context: StepContext;
}

function keyOptions({ step, list }: Comparison, file: WholeFile): KeyOptions {
  const columns = step.columns && file.looksAt(step.columns);
  return { ...(columns ? { columns } : WHOLE_ROW), addresses: list.cells.addresses, match: step.match };
}

async function suppressInMemory(comparison: Comparison, { table, kinds }: ListIndex): Promise<void> {
  const { step, files, context } = comparison;
  await eachFile(files, (file) => {
    const options = keyOptions(comparison, file);
    const prober = new Prober(options, probesFor(kinds, options, file.table.layout.width), context.hashMask);
    const { reader, values } = prober;
    const ahead = isWorthReadingAhead(file.table)
      ? keysAhead(file.table, options, values, { table: table.lend() })
      : undefined;
    const judge: Judge = async (batch, verdicts) => {
      const stretch: Stretch | undefined = (await ahead?.next())?.value;
      if (ahead && stretch?.byteLength !== batch.byteLength) throw changedWhileRead(file.path);
      for (const [probe, keys] of prober.keysOf(batch, ahead !== undefined)) {
        const kind = MATCH_KINDS.indexOf(probe.kind);
        const remove = (position: number, sheetRow: number): void => {
          const row = reader.rowOf(batch, position);
          if (!verdicts.isRemoved(row)) verdicts.remove(row, kind, sheetRow);
        };
        const found = keys === values ? stretch?.found : undefined;
        if (found) for (let at = 0; at < found.length; at += 2) remove(found[at], found[at + 1]);
        else table.find(keys, (record, _, sheetRow) => remove(keys.words[record + POSITION], sheetRow));
      }
      if (step.keep === 'listed') verdicts.invert(batch.count);
    };
    return file.sieve({ judge, wantedCells: reader.wantedCells }).finally(() => ahead?.return(undefined));
  });
}

async function suppressOnDisk(comparison: Comparison, spill: Spill): Promise<ListUse> {
  const { step, list, files, context } = comparison;
  context.progress.expect(bytesOfTables(files) + list.table.bytes);
  const held = spill.newPartitions();
  const { use, kinds } = await readEntries(list, step.match, context, (keys) => held.addAll(keys));
  await held.finish();

  const [model] = files;
  const probes = probesFor(kinds, keyOptions(comparison, model), model.table.layout.width);
  const sought = spill.newPartitions();
  const firstPositions = new Map<WholeFile, number>();
  let rows = 0;
  await eachFile(files, async (file) => {
    const prober = new Prober({ ...keyOptions(comparison, file), firstPosition: rows }, probes, context.hashMask);
    firstPositions.set(file, rows);
    for await (const batch of file.batches(prober.reader.wantedCells)) {
      rows += batch.count;
      checkPositions(rows);
      for (const [, keys] of prober.keysOf(batch)) sought.addAll(keys);
    }
  });
  await sought.finish();

  // A log for each probe, so that a row which matches in two ways gets the same reason as in memory.
  const logs = probes.map(() => spill.newMarkLog());
  const spilled = new KeyBatch(context.hashMask);
  context.progress.describe(`Comparing with ${list.table.name}`);
  await spill.match({
    held,
    remembers: 'first',
    sought,
    progressBytes: list.table.bytes,
    keys: spilled,
    onMatch: (record, _, sheetRow) =>
      logs[spilled.words[record + OWNER]].mark(spilled.words[record + POSITION], sheetRow, 0),
  });

  const cursors = logs.map((log) => new MarkCursor(log, rows, context.budget.available / 4 / logs.length));
  await eachFile(files, (file) => {
    const judge: Judge = (batch, verdicts) => {
      const first = (firstPositions.get(file) ?? 0) + batch.position;
      cursors.forEach((cursor, probe) => {
        const kind = MATCH_KINDS.indexOf(probes[probe].kind);
        for (let row = 0; row < batch.count; row++) {
          cursor.seek(first + row);
          if (cursor.first !== 0 && !verdicts.isRemoved(row)) verdicts.remove(row, kind, cursor.first);
        }
      });
      if (step.keep === 'listed') verdicts.invert(batch.count);
    };
    return file.sieve({ judge, wantedCells: 0 });
  });
  return use;
}

async function compare(comparison: Comparison): Promise<ListUse> {
  const { step, list, files, context } = comparison;
  const listFile = context.lists.fileOf(step.list);
  const { format, delimiter, quote, header, skipRows, sheet } = list.table.layout;
  const reading = JSON.stringify([
    step.list.read,
    format,
    delimiter,
    quote,
    header,
    skipRows,
    sheet,
    list.cells,
    step.match,
  ]);
  const cached = cachedIndex(listFile, reading);
  if (!cached) forgetIndexesOf(listFile);
  const index = cached ?? (await indexList(list, step.match, context));
  if (index) {
    const isKept = cached || cacheIndex(listFile, reading, index, context.budget);
    await suppressInMemory(comparison, index).finally(() => isKept || index.table.release());
    return index.use;
  }
  if (context.isPartial) throw new OutOfRoom();
  const spill = new Spill(Math.max(list.table.bytes, bytesOfTables(files) / 4), context);
  return suppressOnDisk(comparison, spill).finally(() => spill.remove());
}

async function suppressAll(
  step: StepOf<'suppress'>,
  files: WholeFile[],
  context: StepContext,
): Promise<ListUse | undefined> {
  const fitter = new ListFitter(step, context.lists);
  // A fault of the list's own ends the job, and must not be laid at each file's door.
  await (step.listColumns ? fitter.givenKey() : fitter.withoutHeader());
  const comparisons = new Map<string, { list: ListKey; files: WholeFile[] }>();
  await eachFile(files, async (file) => {
    const { columns, list } = await fitter.fit(file.table);
    const { dataStart, delimiter } = list.table.layout;
    const id = JSON.stringify([dataStart, delimiter, list.cells, columns?.length ?? file.table.layout.width]);
    if (!comparisons.has(id)) comparisons.set(id, { list, files: [] });
    comparisons.get(id)?.files.push(file);
  });
  let use: ListUse | undefined;
  for (const alike of comparisons.values()) use = await compare({ step, ...alike, context });
  return use;
}

export function suppress(step: StepOf<'suppress'>, context: StepContext): Stage {
  let list: ListUse | undefined;
  return {
    kind: 'whole',
    passes: 1,
    async run(files) {
      list = await suppressAll(step, files, context);
    },
    outcome: () => ({ list }),
  };
}
