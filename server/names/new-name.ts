import type { Problem } from '../../shared/problems.ts';
import type { Reach } from '../sources/paths.ts';
import type { ReadList, SourceFile } from '../sources/source-file.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import { splitName, splitPath } from './checks.ts';

export interface RuleTools {
  progress: Progress;
  /** Tells dropped files from those in a folder of the person's own. */
  reach?: Reach;
}

export interface NameTools extends RuleTools {
  reach: Reach;
  readList: ReadList;
}

/** A file's name on its way through the rules. Each rule edits it in place. */
export interface NewName {
  file: SourceFile;
  /** The file's place in the selection. */
  number: number;
  oldName: string;
  stem: string;
  /** With its dot, or empty. */
  extension: string;
  /** The file's place in the numbering, from 0. */
  position: number;
  /** The most characters that a clash's number may bring the name to. */
  most?: number;
  /** Blocks the file. */
  problem?: Problem;
  warnings: Problem[];
}

export const bytesOfFiles = (names: NewName[]): number => sumOf(names, ({ file }) => file.stamp.size);

export function startingName(file: SourceFile, position: number): NewName {
  const oldName = splitPath(file.path).name;
  const { stem, extension } = splitName(oldName);
  return {
    file,
    number: position,
    oldName,
    stem,
    extension,
    position,
    most: undefined,
    problem: undefined,
    warnings: [],
  };
}

export const wholeName = ({ stem, extension }: { stem: string; extension: string }): string => stem + extension;

export function setWholeName(name: NewName, text: string): void {
  Object.assign(name, splitName(text));
}

/** Says why a rule could do nothing for a file. */
export function warnNoMatch(name: NewName, why: string): void {
  name.warnings.push({ code: 'no-match', message: `${name.file.path} ${why}.` });
}
