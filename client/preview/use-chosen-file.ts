import { useRef, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { isTableName, looksLikeRemovalList } from '../../shared/table-names.ts';
import { usePagedFiles } from '../api/plans.ts';
import { mergeIn } from '../steps/step-order.ts';
import type { RowPlace } from './DiffRow.tsx';

type Place = { path: string; sheetRow?: undefined } | RowPlace;

export interface ChosenFile {
  file?: FileItem;
  /** The row of it that was asked for. */
  sought?: RowPlace;
  choose(place: Place): void;
}

const mostTelling = (files: FileItem[]): FileItem | undefined =>
  files.find(({ combined }) => combined) ??
  // It has the way on.
  files.find(({ problem }) => problem?.code === 'cannot-keep-whole') ??
  files.find(({ status }) => status === 'created' || status === 'changed') ??
  files.find(({ problem, path, bytes }) => !problem && bytes > 0 && isTableName(path) && !looksLikeRemovalList(path)) ??
  files[0];

/** A file by its path, from the first page of a job's files or else by a search. */
function useFileAt(job: Job | undefined, path: string | undefined): { file?: FileItem; isOnItsWay: boolean } {
  const isIt = (file: FileItem): boolean => file.path === path;
  const { page } = usePagedFiles(job, { order: 'attention' });
  const near = page?.items.find(isIt);
  const isFurther = path !== undefined && !near && page !== undefined && page.total > page.items.length;
  const further = usePagedFiles(isFurther ? job : undefined, { search: path });
  return { file: near ?? further.page?.items.find(isIt), isOnItsWay: isFurther && (further.isOld || !further.page) };
}

/** The file of a job whose rows are on show: the one that was picked, or else the first that changes. */
export function useChosenFile(job: Job | undefined): ChosenFile {
  const [chosen, setChosen] = useState<{ place: Place; steps: number }>();
  // Corrections are made in the rows on show. Any other new step is best seen from the top, and in the combined file.
  const steps = job?.recipe.steps.filter(({ op }) => op !== 'correct') ?? [];
  const choose = (wanted: Place): void => setChosen({ place: wanted, steps: steps.length });
  const isOutgrown = chosen !== undefined && steps.length > chosen.steps;
  const place = isOutgrown && mergeIn(steps) ? undefined : chosen?.place;
  const firstFiles = usePagedFiles(job, { order: 'attention' }).page?.items ?? [];
  const picked = useFileAt(job, place?.path);
  const whole = picked.file ?? mostTelling(firstFiles);
  // A workbook whose sheets are all worked on has no rows of its own.
  const sheets = firstFiles.filter(({ sheetOf }) => sheetOf !== undefined && sheetOf === whole?.path);
  const wanted = (whole?.problem ? undefined : mostTelling(sheets)) ?? whole;
  const workbook = useFileAt(job, wanted?.sheetOf).file;
  // A workbook's result, or a copy, is best seen as the changes to the file that it is made from.
  const makesOwnRows = job?.recipe.steps.some(({ op }) => STEP_KINDS[op] === 'output');
  const origin = useFileAt(job, makesOwnRows ? undefined : wanted?.madeFrom);

  const last = useRef<FileItem>(undefined);
  if (!picked.isOnItsWay && !origin.isOnItsWay) {
    const { path: _, status: _status, warnings = [], ...rows } = origin.file ?? {};
    last.current = wanted && {
      ...wanted,
      ...rows,
      warnings: [...warnings, ...wanted.warnings, ...(workbook?.warnings ?? [])],
    };
  }
  const file = last.current;
  return {
    file,
    sought: !isOutgrown && place?.sheetRow !== undefined && place.path === file?.path ? place : undefined,
    choose,
  };
}
