import type { FileItem } from '../../shared/api/plans.ts';
import type { Problem, ProblemCode } from '../../shared/problems.ts';
import { formatList } from '../ui/format.ts';

const MOST_NAMED = 3;

/** A job's own list is used, and earlier results have a note. */
export const isLeftOut = ({ status, problem }: FileItem): boolean =>
  status === 'skipped' && problem?.code !== 'is-list' && problem?.code !== 'earlier-result';

/** One sentence for each kind of problem, so that fifty warnings of one kind cannot bury one of another. */
export function remarksOn(files: FileItem[], problemsOf: (file: FileItem) => Problem[], isComplete: boolean): string[] {
  const kinds = new Map<ProblemCode, { path: string; message: string }[]>();
  for (const file of files) {
    for (const { code, message } of problemsOf(file))
      kinds.set(code, [...(kinds.get(code) ?? []), { path: file.path, message }]);
  }
  return [...kinds.values()].flatMap((all) => {
    const sentences = all.map(({ path, message }) => (message.includes(path) ? message : `${path}: ${message}`));
    if (all.length <= MOST_NAMED) return sentences;
    const others = [...new Set(all.slice(1).map(({ path }) => path))];
    const named = formatList(others.slice(0, MOST_NAMED), isComplete ? others.length : 0);
    return `${sentences[0]} The report has more like this, about ${named}${isComplete ? '' : ', among others'}.`;
  });
}
