import type { FileItem, Summary } from '../../shared/api/plans.ts';
import type { Problem } from '../../shared/problems.ts';

const LABEL_WIDTH = 10;

const figure = (count: number): string => count.toLocaleString('en');
const amount = (count: number, thing: string): string => `${figure(count)} ${thing}${count === 1 ? '' : 's'}`;
const labelled = (label: string, text: string): string => `${label.padEnd(LABEL_WIDTH)}${text}`;
const warningLine = ({ message }: Problem): string => labelled('warning', message);

function rowWords({ rowsIn, rowsOut, rowsEdited }: FileItem): string {
  if (rowsOut === undefined) return '';
  const kept = rowsIn ? `${figure(rowsOut)} of ${amount(rowsIn, 'row')} kept` : amount(rowsOut, 'row');
  return rowsEdited ? `: ${kept}, ${figure(rowsEdited)} edited` : `: ${kept}`;
}

/** An unchanged file gets a line only if there is something to say about it. */
export function fileLines(file: FileItem): string[] {
  if (file.status === 'unchanged' && file.warnings.length === 0) return [];
  const name = file.newPath ? `${file.path} -> ${file.newPath}` : file.path;
  const detail = file.problem ? `: ${file.problem.message}` : rowWords(file);
  return [labelled(file.status, name + detail), ...file.warnings.map(warningLine)];
}

function sampleLines(label: string, sample: string[], total: number): string[] {
  const rest = total > sample.length ? [`and ${figure(total - sample.length)} more`] : [];
  return [...sample, ...rest].map((text) => labelled(label, text));
}

function totalLine({ files, steps }: Summary): string {
  const counts = Object.entries(files).filter(([, count]) => count > 0);
  if (counts.length === 0) return 'No file was selected.';
  const fileWords = counts.map(([status, count]) => `${amount(count, 'file')} ${status}`).join(', ');
  const isCounted = steps.every(({ removed }) => removed !== null);
  const removed = steps.reduce((sum, step) => sum + (step.removed ?? 0), 0);
  return isCounted && removed > 0 ? `${fileWords}; ${amount(removed, 'row')} removed.` : `${fileWords}.`;
}

/** What follows the lines of a plan's files. */
export function summaryLines(summary: Summary): string[] {
  const { notes, unmatched, commands } = summary;
  return [
    ...(unmatched ? sampleLines('no file', unmatched.entries, unmatched.total) : []),
    ...(commands ? sampleLines('command', commands.lines, commands.total) : []),
    ...notes.map(warningLine),
    totalLine(summary),
  ];
}
