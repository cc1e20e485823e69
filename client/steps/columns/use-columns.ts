import { useMemo, useRef } from 'react';
import type { Inspection } from '../../../shared/api/sources.ts';
import { useInspection } from '../../api/sources.ts';
import { baseName } from '../../ui/format.ts';
import { isTableName, looksLikeRemovalList } from '../lists/likely-list.ts';
import { useSourcePaths } from '../source-files.ts';
import { useWorkspace } from '../workspace-context.ts';
import { type ColumnChoice, columnChoices } from './column-choices.ts';

export interface Columns {
  /** The file that they are in. */
  fileName: string;
  choices: ColumnChoice[];
  /** The file has been looked at, or there is none to look at. */
  isKnown: boolean;
  /** Plain lines of text, which have no columns to choose from. */
  isLines: boolean;
}

export function useColumnsIn(fileName: string, sample: Inspection | undefined, isKnown: boolean): Columns {
  const choices = useMemo(() => (sample ? columnChoices(sample) : []), [sample]);
  return { fileName, choices, isKnown, isLines: sample?.format === 'lines' && !sample.header };
}

function useSamplePath(): { path?: string; isPending: boolean } {
  const { recipe, files, currentPath, job } = useWorkspace();
  const hasSettled = job !== undefined && job.state !== 'running';
  const inputs = files.flatMap((file) => {
    if (file.status === 'skipped' && file.problem?.code !== 'no-partner') return [];
    return file.status === 'created' || file.bytes === 0 ? [] : [file.path];
  });
  // A job that failed lists no files, and choosing another column may be what mends it.
  const fallback = useSourcePaths('tables', hasSettled && inputs.length === 0);
  const written = recipe.steps.flatMap((step) => ('output' in step ? [step.output] : []));
  const paths = (inputs.length > 0 ? inputs : (fallback.data ?? [])).filter((path) => !written.includes(path));
  const data = paths.filter((path) => !looksLikeRemovalList(path));
  const tables = data.filter(isTableName);
  const likely = [tables, data, paths].find((some) => some.length > 0) ?? [];
  const path = likely.find((other) => other === currentPath) ?? likely[0];
  const latest = useRef(path);
  latest.current = path ?? latest.current;
  return { path: latest.current, isPending: !hasSettled || fallback.isPending };
}

/** The columns of the file on show, or else of the first table. */
export function useColumns(): Columns {
  const { source, recipe } = useWorkspace();
  const { path, isPending } = useSamplePath();
  const request = path ? { source, path, read: { ...recipe.read, ...recipe.readByFile?.[path] } } : undefined;
  const sample = useInspection(request);
  return useColumnsIn(baseName(path ?? ''), sample.data, path ? !sample.isPending : !isPending);
}
