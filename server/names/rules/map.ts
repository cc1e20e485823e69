import { hasEnding } from '../../../shared/endings.ts';
import { loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { nameKey, splitPath } from '../checks.ts';
import { giveName, type NameTools, type NewName, startingName, warnNoMatch, wholeName } from '../new-name.ts';
import { reportUnmatched } from '../unmatched.ts';
import type { RuleOf } from './part.ts';

type Row = string[];

const withSlashes = (path: string): string => path.replaceAll('\\', '/');
const looseKey = (text: string): string =>
  withSlashes(loose(text))
    .replace(/[^\S ]/g, ' ')
    .replace(/^\.\/|\/$/g, '');

function indexed(rows: Row[], keyOf: (old: string) => string): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row[0]);
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  }
  return index;
}

/** Finds the rows about a file: by its path before its name, and as written before loosely. */
function rowFinder(rows: Row[]): (name: NewName, called: string) => Row[] | undefined {
  const [exactly, loosely] = [indexed(rows, String), indexed(rows, looseKey)];
  const hasPaths = rows.some(([old]) => /[/\\]/.test(old));
  return ({ file, oldName }, called) => {
    const folders = hasPaths ? [file.location.slice(0, -oldName.length), splitPath(file.path).folder, ''] : [''];
    for (const folder of folders) {
      const found = exactly.get(folder + called) ?? loosely.get(looseKey(folder + called));
      if (found) return found;
    }
    return undefined;
  };
}

/** A new name may repeat the folder that the file is in. */
function newNameIn([, written]: Row, { file, extension }: NewName, keepEnding: boolean | undefined): string {
  const { folder, name } = splitPath(withSlashes(written.trim()));
  const isOwnFolder = nameKey(withSlashes(splitPath(withSlashes(file.location)).folder)).endsWith(nameKey(folder));
  const given = isOwnFolder ? name : written.trim();
  return keepEnding && !hasEnding(given, extension) ? given + extension : given;
}

export async function nameFromList(names: NewName[], rule: RuleOf<'map'>, tools: NameTools): Promise<void> {
  const list = await tools.readList(rule.list);
  if (list.rows.length > 0 && !list.rows.some((row) => row.length >= 2)) {
    throw new ProblemError('choose-column', `${list.name} needs two columns: the old name, then the new name.`);
  }
  const rows = list.rows.filter((row) => row[1]?.trim());
  const find = rowFinder(rows);
  const byStem = (name: NewName): Row[] | undefined => (rule.keepEnding ? find(name, name.stem) : undefined);
  const whole = names.map((name) => find(name, wholeName(name)));
  const found = names.map((name, at) => whole[at] ?? byStem(name));
  const fitting = new Map<Row | undefined, number>();
  for (const fit of found) fitting.set(fit?.[0], (fitting.get(fit?.[0]) ?? 0) + 1);

  for (const [at, name] of names.entries()) {
    const fit = found[at];
    if (!fit) continue;
    const [to, other] = new Set(fit.map((row) => newNameIn(row, name, rule.keepEnding)));
    if (!whole[at] && fitting.get(fit[0]) !== 1) {
      warnNoMatch(name, `is one of several files that “${fit[0][0]}” on ${list.name} could mean. Add its ending there`);
    } else if (other !== undefined) {
      const message = `${list.name} gives ${name.file.path} two new names, “${to}” and “${other}”. Remove one of them.`;
      name.problem = { code: 'name-clash', message };
    } else giveName(name, to);
  }

  // A file that was unticked, or named by hand, is there all the same.
  const seen = new Set(names.map(({ file }) => file));
  const others = tools.files.filter((file) => !seen.has(file)).map(startingName);
  const used = new Set([...found, ...others.map((name) => find(name, name.oldName) ?? byStem(name))].flat());
  reportUnmatched(
    tools.remarks,
    list,
    rows.filter((row) => !used.has(row)).map(([old]) => old),
  );
}
