import { useState } from 'react';
import type { FileItem } from '../../../shared/api/plans.ts';
import { sourcePathOf } from '../NameRow.tsx';

const WORTH_A_LOOK = /\.(?:pdf|docx|jpe?g|png|webp|gif)$/i;

export interface ShownFile {
  /** Undefined while none is on show. */
  file?: FileItem;
  /** Makes it the one, without opening the panel. */
  follow(index: number): void;
  open(index?: number): void;
  step(by: number): void;
  close(): void;
}

/** Which row's file is beside the names. Documents and photos are shown unasked, where `isOffered`. */
export function useShownFile(
  files: { total: number; itemAt(index: number): FileItem | undefined },
  view: string,
  isOffered: boolean,
): ShownFile {
  const [isOpen, setOpen] = useState<boolean>();
  const [place, setPlace] = useState<{ view: string; index: number; file?: FileItem }>();
  const here = place?.view === view ? place : undefined;
  const index = Math.min(here?.index ?? 0, files.total - 1);
  const listed = files.itemAt(index);
  // Typing a missing value takes a file off the list of problems, and it must not go from under the keyboard.
  const hasLeft = here?.file !== undefined && (!listed || sourcePathOf(listed) !== sourcePathOf(here.file));
  const file = hasLeft ? here.file && { ...here.file, problem: undefined, warnings: [] } : listed;
  const follow = (to: number): void => setPlace({ view, index: to, file: files.itemAt(to) });
  if (!here && listed) follow(0);
  if (isOpen === undefined && isOffered && file && WORTH_A_LOOK.test(sourcePathOf(file))) setOpen(true);
  return {
    file: isOpen && !file?.isFolder ? file : undefined,
    follow,
    open(to) {
      if (to !== undefined) follow(to);
      setOpen(true);
    },
    step: (by) => follow(Math.max(0, Math.min(files.total - 1, (here?.index ?? 0) + (hasLeft && by > 0 ? 0 : by)))),
    close: () => setOpen(false),
  };
}
