import { loose } from '../../../shared/loose.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { ListField } from '../../../shared/recipe/name-fields.ts';
import { runsOf } from '../../sources/runs.ts';
import type { ListRows, SourceFile } from '../../sources/source-file.ts';
import { splitPath } from '../checks.ts';
import type { NameTools, Value } from '../new-name.ts';
import { reportUnmatched } from '../unmatched.ts';
import { noValue, writtenValue } from './value.ts';

export interface FieldTools extends NameTools {
  /** Each file's place from 0, for lists that go in order. No step can change it, so a name and a folder share a row. */
  places: Map<SourceFile, number>;
}

type ValueOf = (file: SourceFile) => Value | Problem;

/** Excel drops the zeros before a number, and a camera writes them. */
const runsToMatch = (text: string): string[] =>
  runsOf(loose(text)).map((run) => run.replace(/^0+(?=\d)/, '').replace(/^[\s_]$/, ' '));

/** Finds the rows whose second cell stands in a name. “Ann” does not count where it is part of “Ann Lee”. */
function rowFinder({ rows }: ListRows): (name: string) => string[][] {
  const byKey = new Map<string, string[][]>();
  for (const row of rows) {
    const key = runsToMatch(row[1]).join('');
    if (key && !byKey.get(key)?.push(row)) byKey.set(key, [row]);
  }
  return (name) => {
    const runs = runsToMatch(name);
    const found: string[][] = [];
    for (let start = 0, covered = 0; start < runs.length; start++) {
      for (let end = runs.length; end > Math.max(start, covered); end--) {
        const fitting = byKey.get(runs.slice(start, end).join(''));
        if (!fitting) continue;
        found.push(...fitting.slice(0, 100));
        covered = end;
      }
    }
    return found;
  };
}

function matched(name: string, field: ListField, list: ListRows, tools: NameTools): ValueOf {
  const find = rowFinder(list);
  const found = new Map(tools.files.map((file) => [file, find(splitPath(file.path).name)]));
  const used = new Set([...found.values()].flat());
  reportUnmatched(
    tools.remarks,
    list,
    list.rows.filter((row) => !used.has(row)).map(([take, where]) => where || take),
  );
  return (file) => {
    const rows = found.get(file) ?? [];
    if (rows.length === 0) return noValue(file.path, name, `no row of ${list.name} fits its name`);
    const rival = rows.find(([take]) => take.trim() !== rows[0][0].trim());
    if (!rival) return writtenValue(file.path, name, field, rows[0][0]);
    const [one, other] = [rows[0], rival].map(([take, where]) => `“${take}” (${where})`);
    return {
      code: 'several-matches',
      message: `${file.path} fits two rows of ${list.name}, ${one} and ${other}. Mend the list, or type its name.`,
    };
  };
}

function inOrder(name: string, field: ListField, list: ListRows, { remarks, places }: FieldTools): ValueOf {
  const [rows, files] = [list.rows.length, new Set(places.values()).size].map((count) => count.toLocaleString('en'));
  const message = `The rows of ${list.name} go to the files in order, but their numbers differ: ${rows} and ${files}. One that is missing or extra puts every later name on the wrong file.`;
  if (rows !== files && !remarks.notes.some((note) => note.message === message))
    remarks.notes.push({ code: 'no-match', message });
  return (file) => {
    const row = list.rows.at(places.get(file) ?? Infinity);
    return row
      ? writtenValue(file.path, name, field, row[0])
      : noValue(file.path, name, `${list.name} has no row left for it`);
  };
}

export async function listReader(name: string, field: ListField, tools: FieldTools): Promise<ValueOf> {
  const { list, take, where } = field;
  const rows = await tools.readList(list, where === undefined ? [take] : [take, where]);
  return (where === undefined ? inOrder : matched)(name, field, rows, tools);
}
