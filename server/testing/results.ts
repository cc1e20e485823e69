import Papa from 'papaparse';
import type { StepInput } from '../../shared/steps/index.ts';
import { diffPage } from '../plans/index.ts';
import { asItIs, type Planned, planned } from './plans.ts';

/** The text of a file once the job is applied, read as UTF-8. */
export const textAfter = async (job: Planned, path = 'a.csv'): Promise<string> =>
  Buffer.from((await job.apply())[path], 'latin1').toString();

/** Plans steps on a.csv, which has these cells in its column `v`. */
export const onCells = (cells: string[], ...steps: StepInput[]): Promise<Planned> =>
  planned(
    { 'a.csv': Papa.unparse([['id', 'v'], ...cells.map((cell, at) => [`r${at}`, cell])]) },
    { read: { header: true, delimiter: ',', skipRows: 0 }, steps },
  );

/** The cells of the rows that stay, past the first column. */
export const cellsLeft = (job: Planned, path = 'a.csv'): string[] =>
  job.diff(path, 'kept').map(({ cells }) => cells.slice(1).join('|'));

export const flaggedRows = ({ plan }: Planned, path = 'a.csv', flaggedBy = 0): number[] =>
  diffPage(plan, { path, show: 'all', flaggedBy, offset: 0, limit: 1e6 }, asItIs).items.map(({ sheetRow }) => sheetRow);

export const warningsOf = (job: Planned, path = 'a.csv'): string[] =>
  job.item(path)?.warnings.map(({ code, message }) => `${code}: ${message}`) ?? [];
