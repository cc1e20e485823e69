import { useMemo } from 'react';
import type { Inspection } from '../../../shared/api/sources.ts';
import { isTableName, looksLikeRemovalList } from '../../../shared/table-names.ts';
import { useInspection } from '../../api/sources.ts';
import { readFor } from '../../reading/read-for.ts';
import { baseName } from '../../ui/format.ts';
import type { WorkspaceProps } from '../../workspace/props.ts';
import { listPaths } from '../lists/likely-list.ts';
import { useWorkspace } from '../workspace-context.ts';
import { type ColumnChoice, columnChoices } from './column-choices.ts';

export interface Columns {
  /** The file that they are in. */
  fileName: string;
  choices: ColumnChoice[];
  /** The file has been looked at. */
  isKnown: boolean;
  /** Plain lines of text, which have no columns to choose from. */
  isLines: boolean;
}

export function useColumnsIn(fileName: string, sample: Inspection | undefined, isKnown: boolean): Columns {
  const choices = useMemo(() => (sample ? columnChoices(sample) : []), [sample]);
  return { fileName, choices, isKnown, isLines: sample?.format === 'lines' && !sample.header };
}

/** The file on show if it is a table of data, or else the first that is. */
function samplePath({ recipe, files, currentPath }: WorkspaceProps): string | undefined {
  const lists = listPaths(recipe);
  const written = recipe.steps.flatMap((step) => ('output' in step ? [step.output] : []));
  const inputs = files
    .filter(({ path, bytes }) => bytes > 0 && !lists.includes(path) && !written.includes(path))
    .map((file) => file.path);
  const tables = inputs.filter((path) => isTableName(path) && !looksLikeRemovalList(path));
  const likely = tables.length > 0 ? tables : inputs;
  return likely.find((path) => path === currentPath) ?? likely.at(0);
}

export function useColumns(): Columns {
  const workspace = useWorkspace();
  const { source, recipe } = workspace;
  const path = samplePath(workspace);
  const sample = useInspection(path ? { source, path, read: readFor(recipe, path) } : undefined);
  return useColumnsIn(baseName(path ?? ''), sample.data, !sample.isPending);
}
