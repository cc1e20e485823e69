import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Programs } from '../../../shared/api/stored.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { systemCode } from '../../work/disk-problems.ts';

const FILE_NAME = 'programs.json';
const EXAMPLE = '{"Count pages": {"command": ["pdfinfo", "{1}"]}}';
const MOST_SECONDS = 7 * 24 * 3600;
const MOST_AT_ONCE = 64;

export interface Program {
  command: string[];
  timeoutSeconds: number;
  /** How many may run at the same time. */
  atOnce: number;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isUpTo = (most: number, value: unknown): value is number =>
  typeof value === 'number' && value > 0 && value <= most;
const isCommand = (value: unknown): value is string[] =>
  Array.isArray(value) && Boolean(value[0]) && value.every((part) => typeof part === 'string' && !part.includes('\0'));

function readEntries(file: string): Record<string, unknown> {
  let entries: unknown;
  try {
    // Notepad may start the file with a byte-order mark.
    entries = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return {};
    const why =
      error instanceof SyntaxError
        ? 'is not valid JSON. Check its commas and quotes, and write each \\ in a path twice'
        : 'cannot be read. Check that it is a file that you may open';
    throw new ProblemError('unknown-program', `${file} ${why}.`);
  }
  if (isRecord(entries)) return entries;
  throw new ProblemError('unknown-program', `${file} must list programs by name, like this: ${EXAMPLE}`);
}

function programOf(name: string, entry: unknown): Program {
  const mistake = (what: string): ProblemError =>
    new ProblemError('unknown-program', `In ${FILE_NAME}, “${name}” ${what}.`);
  const defaults = { command: undefined, timeoutSeconds: 600, atOnce: Math.min(4, os.availableParallelism()) };
  const { command, timeoutSeconds, atOnce, ...unknown } = { ...defaults, ...(isRecord(entry) && entry) };
  const [typo] = Object.keys(unknown);
  if (typo) throw mistake(`has “${typo}”, which is not one of ${Object.keys(defaults).join(', ')}`);
  if (!isCommand(command)) throw mistake('needs a “command” that is a list of texts, such as ["pdfinfo", "{1}"]');
  if (/\{\d+\}/.test(command[0])) throw mistake('must start its “command” with a program, and not with a chosen file');
  if (!isUpTo(MOST_SECONDS, timeoutSeconds)) throw mistake(`needs a “timeoutSeconds” above 0, up to ${MOST_SECONDS}`);
  if (!isUpTo(MOST_AT_ONCE, atOnce) || !Number.isInteger(atOnce)) {
    throw mistake(`needs an “atOnce” that is a whole number from 1 to ${MOST_AT_ONCE}`);
  }
  return { command, timeoutSeconds, atOnce };
}

/** The programs that the computer's owner allows. A mistake in one entry does not hide the others. */
export function readPrograms(dataFolder: string): Programs {
  const programs: Programs = { file: path.join(dataFolder, FILE_NAME), items: [] };
  const noting = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      programs.problem ??= error.problem;
    }
  };
  noting(() => {
    for (const [name, entry] of Object.entries(readEntries(programs.file))) {
      noting(() => programs.items.push({ name, command: programOf(name, entry).command }));
    }
  });
  return programs;
}

export function findProgram(dataFolder: string, name: string): Program {
  const file = path.join(dataFolder, FILE_NAME);
  const entries = readEntries(file);
  if (Object.hasOwn(entries, name)) return programOf(name, entries[name]);
  const message = `“${name}” is not among the programs that may run. The owner of this computer can add it to ${file}.`;
  throw new ProblemError('unknown-program', message);
}
