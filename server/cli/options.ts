import fs from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import envPaths from 'env-paths';

export const DEFAULT_MEMORY_MB = 512;
export const DEFAULT_DATA_DIR = envPaths('tidybatch', { suffix: '' }).data;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function minutes(text: string): number {
  if (Number(text) > 0 && Number(text) <= 100_000) return Number(text);
  throw new InvalidArgumentError('Give a number of minutes.');
}

export function absolutePath(text: string): string {
  // An unset variable in a script must not come to mean the current folder.
  if (text === '') throw new InvalidArgumentError('Give a path.');
  return path.resolve(text);
}

export function existingFolder(text: string): string {
  const folder = absolutePath(text);
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) return folder;
  throw new InvalidArgumentError('There is no such folder.');
}

export const dataDirOption = (): Option =>
  new Option('--data-dir <dir>', 'where history, backups and saved recipes are kept')
    .argParser(absolutePath)
    .default(DEFAULT_DATA_DIR);

export const memoryOption = (): Option =>
  new Option(
    '--memory <mb>',
    `memory for keys and sorting, past which a job uses the disk (default: ${DEFAULT_MEMORY_MB})`,
  ).argParser(wholeNumber(1, 1_048_576));
