import type { ListUse } from '../../../shared/api/plans.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import type { Mapper, Stage, StepFile, WholeFile } from '../../engine/stage.ts';
import { bytesOfTables, eachFile } from '../../engine/working-file.ts';
import { KeyBatch, POSITION } from '../../keys/key-batch.ts';
import { KeyReader } from '../../keys/key-reader.ts';
import { KeyTable } from '../../keys/key-table.ts';
import { Spill } from '../../keys/spill.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { MarkCursor } from '../../work/mark-cursor.ts';
import { Flagger, quotedStart } from '../flagged.ts';
import { checkPositions, keyHolder, OutOfRoom } from '../keyed-rows.ts';
import type { StepContext } from '../step-context.ts';
import { Answers } from './answers.ts';
import { type Looking, onRepeat, readEntries } from './entries.ts';

const DISPUTES_NAMED = 5;

/** Fills in each row's page and place among the answers, or leaves its zeros. */
type Find = (batch: RowBatch, found: Uint32Array) => void;

function mapperOf({ step, list, answers }: Looking, file: StepFile, find: Find): Mapper {
  const columns = file.looksAt(step.columns);
  const { width } = file.table.layout;
  const flagger = new Flagger(step);
  const disputes = new Map<number, string>();
  const keyOf = (batch: RowBatch, row: number): string => columns.map((column) => batch.cell(row, column)).join(' ');
  return {
    map(batch, cells) {
      const found = new Uint32Array(batch.count * 2);
      find(batch, found);
      for (let row = 0; row < batch.count; row++) {
        if (found[row * 2 + 1] === 0) {
          flagger.flag(cells, batch, row, columns[0], keyOf);
          continue;
        }
        const answer = answers.get(found[row * 2], found[row * 2 + 1]);
        for (let at = 0; at < answer.cells.length; at++) cells.set(row, width + at, answer.cells[at]);
        if (answer.isDisputed && disputes.size <= DISPUTES_NAMED && !disputes.has(answer.sheetRow)) {
          disputes.set(answer.sheetRow, `${quotedStart(keyOf(batch, row))} (row ${answer.sheetRow})`);
        }
      }
    },
    done(done) {
      flagger.warn(file, done, 'no-match', 'Their new cells are blank.');
      if (disputes.size === 0) return;
      const named =
        [...disputes.values()].slice(0, DISPUTES_NAMED).join(', ') +
        (disputes.size > DISPUTES_NAMED ? ' and more' : '');
      file.warn({
        code: 'several-matches',
        message: `${list.name} has different answers for ${named}. The first is used.`,
      });
    },
  };
}

function inMemory(looking: Looking, table: KeyTable, file: StepFile): Mapper {
  const { step, context } = looking;
  const reader = new KeyReader({ columns: file.looksAt(step.columns), match: step.match });
  const keys = new KeyBatch(context.hashMask);
  return mapperOf(looking, file, (batch, found) => {
    reader.read(batch, keys);
    table.find(keys, (record, page, place) => {
      const row = reader.rowOf(batch, keys.words[record + POSITION]);
      found[row * 2] = page;
      found[row * 2 + 1] = place;
    });
  });
}

async function onDisk(looking: Looking, files: WholeFile[], spill: Spill): Promise<ListUse> {
  const { step, list, context } = looking;
  context.progress.expect(list.bytes);
  const held = spill.newPartitions();
  const use = await readEntries(looking, (entries) => held.addAll(entries));
  await held.finish();

  const sought = spill.newPartitions();
  const keys = new KeyBatch(context.hashMask);
  const firstPositions = new Map<WholeFile, number>();
  let rows = 0;
  await eachFile(files, async (file) => {
    const reader = new KeyReader({ columns: file.looksAt(step.columns), match: step.match, firstPosition: rows });
    firstPositions.set(file, rows);
    for await (const batch of file.batches(reader.wantedCells)) {
      rows += batch.count;
      checkPositions(rows);
      reader.read(batch, keys);
      sought.addAll(keys);
    }
  });
  await sought.finish();

  const matches = spill.newMarkLog();
  context.progress.describe(`Looking up in ${list.name}`);
  await spill.match({
    held,
    remembers: 'first',
    sought,
    progressBytes: list.bytes,
    keys,
    onRepeat: onRepeat(looking, keys),
    onMatch: (record, page, place) => matches.mark(keys.words[record + POSITION], page, place),
  });

  const cursor = new MarkCursor(matches, rows, context.budget.available / 4);
  await eachFile(files, (file) =>
    file.map(
      mapperOf(looking, file, (batch, found) => {
        for (let row = 0; row < batch.count; row++) {
          cursor.seek((firstPositions.get(file) ?? 0) + batch.position + row);
          found[row * 2] = cursor.first;
          found[row * 2 + 1] = cursor.second;
        }
      }),
    ),
  );
  return use;
}

function spilling(step: Looking['step'], list: Looking['list'], context: StepContext): Stage {
  let use: ListUse | undefined;
  return {
    kind: 'whole',
    passes: 2,
    async run(files) {
      const answers = new Answers(context);
      const spill = new Spill(Math.max(list.bytes, bytesOfTables(files) / 4), context);
      try {
        use = await onDisk({ step, list, answers, context }, files, spill);
      } finally {
        answers.release();
        await spill.remove();
      }
    },
    outcome: () => ({ list: use }),
  };
}

export async function lookup(step: StepOf<'lookup'>, context: StepContext): Promise<Stage> {
  const isNamed = [...(step.listColumns ?? step.columns), ...step.take].some((column) => typeof column === 'string');
  const list = await context.lists.open(step.list, isNamed ? { header: true } : {});
  const looking = { step, list, answers: new Answers(context), context };
  const table = new KeyTable(context.budget);
  const release = (): void => {
    table.release();
    looking.answers.release();
  };
  try {
    const hold = keyHolder(table, list.bytes, context.budget);
    const use = await readEntries(looking, (keys, batch) => hold(keys, batch, { onMatch: onRepeat(looking, keys) }));
    return { kind: 'map', open: (file) => inMemory(looking, table, file), outcome: () => ({ list: use }), release };
  } catch (error) {
    release();
    if (!(error instanceof OutOfRoom) || context.isPartial) throw error;
    context.progress.expect(-error.unreadBytes);
    return spilling(step, list, context);
  }
}
