import { useRef, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { usePagedFiles } from '../api/plans.ts';
import { looksLikeRemovalList } from '../steps/lists/likely-list.ts';
import type { RowPlace } from './DiffRow.tsx';

export interface ChosenFile {
  file?: FileItem;
  /** The row of it that was asked for. */
  sought?: RowPlace;
  choose(place: { path: string } | RowPlace): void;
}

const mostTelling = (files: FileItem[]): FileItem | undefined =>
  files.find(({ status }) => status === 'created' || status === 'changed') ??
  files.find(({ problem, path }) => !problem && !looksLikeRemovalList(path)) ??
  files[0];

/** The file of a job whose rows are on show: the one that was picked, or else the first that changes. */
export function useChosenFile(job: Job | undefined): ChosenFile {
  const [place, choose] = useState<{ path: string } | RowPlace>();
  const isPicked = ({ path }: FileItem): boolean => path === place?.path;
  const first = usePagedFiles(job, { order: 'attention' });
  const firstFiles = first.page?.items ?? [];
  const isFurther = place !== undefined && first.total > firstFiles.length && !firstFiles.some(isPicked);
  const further = usePagedFiles(isFurther ? job : undefined, { search: place?.path });
  const last = useRef<FileItem>(undefined);
  const isOnItsWay = isFurther && (further.isOld || !further.page);
  if (!isOnItsWay) {
    last.current = firstFiles.find(isPicked) ?? further.page?.items.find(isPicked) ?? mostTelling(firstFiles);
  }
  const file = last.current;
  return { file, sought: file && place && 'sheetRow' in place && isPicked(file) ? place : undefined, choose };
}
