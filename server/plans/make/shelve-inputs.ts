import type { Input } from '../../steps/input.ts';
import { Inputs } from '../../steps/inputs.ts';
import type { WorkingFile } from '../../steps/working-file.ts';
import { type PackedSurvey, Survey } from '../../tables/survey.ts';
import type { Table } from '../../tables/table.ts';
import { MarkLog, type MarkPiece } from '../../work/mark-log.ts';
import type { Spool } from '../../work/spool.ts';
import type { Planning } from './planning.ts';

/** Without what its input says already. A draft shares its layout with the source, and must do so again. */
interface PackedRows extends Omit<WorkingFile, 'path' | 'location' | 'stamp' | 'source' | 'table' | 'marks'> {
  source: Table;
  survey: PackedSurvey;
  draft?: Omit<Table, 'layout'>;
  marks: MarkPiece[];
}

type PackedInput = Omit<Input, 'rows'> & { rows?: PackedRows };

function packRows({
  number,
  source,
  table,
  marks,
  cuts,
  tallies,
  cellEdits,
  warnings,
  problem,
}: WorkingFile): PackedRows {
  const { layout: _shared, ...draft } = table;
  return {
    number,
    source: { ...source, survey: undefined },
    survey: source.survey.pack(),
    draft: table === source ? undefined : draft,
    marks: marks.pack(),
    cuts,
    tallies,
    cellEdits,
    warnings,
    problem,
  };
}

/** Puts the chosen files where the steps can work on them, however many they are. */
export function shelveInputs({ shelf, kept }: Planning, chosen: Iterable<Input>, spool: Spool): Inputs {
  function unpackRows({ path, location, stamp }: PackedInput, packed: PackedRows): WorkingFile {
    const { number, draft, cuts, tallies, cellEdits, warnings, problem } = packed;
    const source = Object.assign(packed.source, {
      survey: new Survey(path, kept, packed.survey),
    });
    const table = draft ? Object.assign(draft, { layout: source.layout }) : source;
    const marks = new MarkLog(spool, packed.marks);
    return { path, location, stamp, number, source, table, marks, cuts, tallies, cellEdits, warnings, problem };
  }
  const list = shelf.list<Input>({
    pack: (input) => (input.rows ? { ...input, rows: packRows(input.rows) } : input),
    unpack: (packed: PackedInput) => Object.assign(packed, { rows: packed.rows && unpackRows(packed, packed.rows) }),
  });
  return new Inputs(list.pushAll(chosen));
}
