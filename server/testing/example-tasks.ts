import fs from 'node:fs';
import path from 'node:path';
import type { InferredRules } from '../../shared/api/advice.ts';
import { type Example, inferRules } from '../names/by-example/index.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { tempFolder } from './folders.ts';
import { photoTaken, placeIn } from './placing.ts';
import { selectIn } from './sources.ts';

const MOST_EXAMPLES = 3;
const USUAL_TIME = '2024-06-15T09:00';

export interface Task {
  title: string;
  files: { path: string; wanted: string; modified: string; taken?: string }[];
}

/** Blocks of a title and lines of `old > new`, each perhaps with ` | modified TIME` or ` | taken TIME`. A lone name stays. */
export function readTasks(location: string): Task[] {
  return fs
    .readFileSync(location, 'utf8')
    .trim()
    .split(/\r?\n\r?\n/)
    .map((block) => {
      const [title, ...lines] = block.split(/\r?\n/);
      const files = lines.map((line) => {
        const [names, fact = ''] = line.split(' | ');
        const [old, wanted = path.posix.basename(old)] = names.split(' > ');
        const [modified = USUAL_TIME, taken] = [/^modified (.*)/.exec(fact)?.[1], /^taken (.*)/.exec(fact)?.[1]];
        return { path: old, wanted, modified, taken };
      });
      return { title, files };
    });
}

export interface Outcome {
  /** How many examples it took. */
  needed: number | 'fails';
  /** Over all the previews on the way: `old > new`. */
  unmarkedWrong: string[];
  markedWrong: number;
  /** Right, but marked, in the last preview. */
  markedRight: number;
}

/**
 * Plays a person who types the new name of the first file that should change, and then corrects the first wrong name in
 * the preview. The task is done when every file is right, with at least two that were never typed.
 */
export async function play({ files: lines }: Task): Promise<Outcome> {
  const folder = tempFolder(
    Object.fromEntries(lines.map((line) => [line.path, line.taken ? photoTaken(line.taken) : ''])),
  );
  for (const line of lines)
    fs.utimesSync(path.join(folder, line.path), new Date(line.modified), new Date(line.modified));
  const { files } = await selectIn(folder, { subfolders: true });
  const wanted = new Map(lines.map((line) => [line.path, line.wanted]));
  const outcome: Outcome = { needed: 'fails', unmarkedWrong: [], markedWrong: 0, markedRight: 0 };
  const examples: Example[] = [];
  for (let learnt: InferredRules = { rules: [] }; ; learnt = await inferRules(examples, files)) {
    const placed = await placeIn(folder, [{ op: 'rename', rules: learnt.rules ?? [], guess: learnt.guess }]);
    const nameOf = (old: string): string =>
      path.posix.basename(placed[old].startsWith('stays') ? old : placed[old]).replace(/ !.*/, '');
    const isMarked = ({ path: old }: SourceFile): boolean => /^blocked | !/.test(placed[old]);
    const wrong = files.filter((file) => nameOf(file.path) !== wanted.get(file.path));
    if (wrong.length === 0) return { ...outcome, needed: examples.length, markedRight: files.filter(isMarked).length };
    // A file that keeps its old name is not given a wrong one.
    const renamed = wrong.filter((file) => !placed[file.path].startsWith('stays'));
    outcome.unmarkedWrong.push(
      ...renamed.filter((file) => !isMarked(file)).map((file) => `${file.path} > ${nameOf(file.path)}`),
    );
    outcome.markedWrong += renamed.filter(isMarked).length;
    const next = wrong.find((file) => !examples.some((example) => example.file === file));
    if (!next || examples.length === Math.min(MOST_EXAMPLES, files.length - 2)) return outcome;
    examples.push({ file: next, name: wanted.get(next.path) ?? '' });
  }
}
