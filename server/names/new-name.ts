import type { Summary } from '../../shared/api/plans.ts';
import type { FullDate } from '../../shared/dates/format-date.ts';
import { losesEnding } from '../../shared/endings.ts';
import type { Problem } from '../../shared/problems.ts';
import type { Reach } from '../sources/paths.ts';
import type { ReadList, SourceFile } from '../sources/source-file.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import { splitName, splitPath } from './checks.ts';

/** What a field gives one file. */
export interface Value {
  /** Fit to be part of a name. */
  text: string;
  date?: FullDate;
  warning?: Problem;
}

/** What naming has to say of the job as a whole. */
export type Remarks = Pick<Summary, 'unmatched' | 'notes'>;

export interface RuleTools {
  progress: Progress;
  /** Tells dropped files from those in a folder of the person's own. */
  reach?: Reach;
  /** The text of PDF and Word files is read. */
  documents?: boolean;
  /** There if the recipe has fields. Gives a field's value for each file, or why it has none. */
  valuesOf?(field: string, names: NewName[]): Promise<(Value | Problem)[]>;
}

export interface NameTools extends RuleTools {
  reach: Reach;
  readList: ReadList;
  /** Every file of the job, also those that a rule does not see. */
  files: SourceFile[];
  remarks: Remarks;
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
  /** Of the fields that were asked for. */
  values?: Record<string, string>;
  /** Blocks the file. */
  problem?: Problem;
  warnings: Problem[];
}

export const bytesOfFiles = (names: NewName[]): number => sumOf(names, ({ file }) => file.stamp.size);

const partsOf = ({ isFolder }: SourceFile, name: string): { stem: string; extension: string } =>
  isFolder ? { stem: name, extension: '' } : splitName(name);

export function startingName(file: SourceFile, position: number): NewName {
  const oldName = splitPath(file.path).name;
  const { stem, extension } = partsOf(file, oldName);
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
  Object.assign(name, partsOf(name.file, text));
}

/** For a name that a person wrote, who may not have thought of the ending. */
export function giveName(name: NewName, text: string): void {
  const { extension, file } = name;
  if (losesEnding(text, extension)) {
    const message = `${file.path} loses its ending ${extension}, and may no longer open with a double click.`;
    name.warnings.push({ code: 'ending-lost', message });
  }
  setWholeName(name, text);
}

/** Says why a rule could do nothing for a file. */
export function warnNoMatch(name: NewName, why: string): void {
  name.warnings.push({ code: 'no-match', message: `${name.file.path} ${why}.` });
}
