import fs from 'node:fs';
import path from 'node:path';
import type { Rule } from '../../shared/recipe/rules.ts';
import { inferRules } from '../names/by-example/index.ts';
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

/**
 * Plays a person who types the new name of the first file that should change, and then corrects the first wrong name in
 * the preview. The task is done when every file is right, with at least two that were never typed.
 */
export async function examplesNeeded({ files: lines }: Task): Promise<number | 'fails'> {
  const folder = tempFolder(
    Object.fromEntries(lines.map((line) => [line.path, line.taken ? photoTaken(line.taken) : ''])),
  );
  for (const line of lines)
    fs.utimesSync(path.join(folder, line.path), new Date(line.modified), new Date(line.modified));
  const { files } = await selectIn(folder, { subfolders: true });
  const wanted = new Map(lines.map((line) => [line.path, line.wanted]));
  const examples = [];
  let rules: Rule[] | null = [];
  while (rules) {
    const placed = await placeIn(folder, [{ op: 'rename', rules }]);
    const nameOf = (old: string): string => path.posix.basename(placed[old].startsWith('stays') ? old : placed[old]);
    const wrong = files.find((file) => nameOf(file.path).replace(/ !.*/, '') !== wanted.get(file.path));
    if (!wrong) return examples.length;
    if (examples.length === Math.min(MOST_EXAMPLES, files.length - 2)) break;
    examples.push({ file: wrong, name: wanted.get(wrong.path) ?? '' });
    rules = await inferRules(examples, files);
  }
  return 'fails';
}
