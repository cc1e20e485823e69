import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import { ProblemError } from '../../shared/problems.ts';
import { type NamedFile, uploadFiles } from '../api/upload.ts';
import { topFolderOf } from '../recipes/top-folder.ts';
import { countOf } from '../ui/format.ts';

export interface ChosenSource {
  source: Source;
  /** The files to work on lie in folders below it. */
  subfolders: boolean;
  /** The one folder that dropped files came in. */
  top?: string;
}

interface Uploading {
  start(files: Promise<NamedFile[]> | NamedFile[]): void;
  cancel(): void;
  /** While files are on their way. */
  progress?: { label: string; done: number; total: number };
  error: Error | null;
}

const NOTHING = 'There were no files in that. Drop files, or a folder that holds some.';

/** With `beside`, the new upload holds the files of that one too. */
export function useUpload(onChoose: (chosen: ChosenSource) => void, beside?: string): Uploading {
  const [progress, setProgress] = useState<Uploading['progress']>();
  const stop = useRef<AbortController>(undefined);
  useEffect(() => () => stop.current?.abort(), []);

  const { mutate, reset, isPending, error } = useMutation({
    mutationFn: async (found: Promise<NamedFile[]> | NamedFile[]): Promise<ChosenSource> => {
      stop.current?.abort();
      stop.current = new AbortController();
      const { signal } = stop.current;
      setProgress({ label: 'Looking through the files', done: 0, total: 0 });
      const files = await found;
      if (files.length === 0) throw new ProblemError('not-found', NOTHING);
      const label = `Making a working copy of ${countOf(files.length, 'file')}`;
      const { id } = await uploadFiles(files, {
        signal,
        beside,
        onProgress: (done, total) => setProgress({ label, done, total }),
      });
      return {
        source: { upload: id },
        subfolders: files.some(({ path }) => path.includes('/')),
        top: topFolderOf(files),
      };
    },
  });
  return {
    start: (files) => mutate(files, { onSuccess: (chosen) => onChoose(chosen) }),
    cancel: () => {
      stop.current?.abort();
      reset();
    },
    progress: isPending ? progress : undefined,
    error,
  };
}
