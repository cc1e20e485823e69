import type { UseQueryResult } from '@tanstack/react-query';
import { File } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Inspection } from '../../shared/api/sources.ts';
import { SampleTable } from '../reading/SampleTable.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import type { TableActions } from './table-actions.ts';
import { plainTools } from './table-tools.ts';

/** The first rows of a file as it is now. */
export function FileSample({
  path,
  inspection,
  isExplained,
  actions,
  fetchRows,
}: {
  path: string;
  actions?: TableActions;
  fetchRows(): Promise<string[][]>;
  /** Why it has no rows is told above it. */
  isExplained: boolean;
  inspection: UseQueryResult<Inspection>;
}): ReactElement {
  const { data, error } = inspection;
  if (data && (data.rows.length > 0 || !data.problem)) {
    return (
      <SampleTable
        key={path}
        label={`First rows of ${path}`}
        inspection={data}
        hint="The start of the file, as it is now."
        toolsFor={
          actions &&
          plainTools(actions, data.columns, {
            at: (index) => data.rows[index],
            whole: async (index) => (await fetchRows())[index],
          })
        }
      />
    );
  }
  if (!data && !error) return <Loading />;
  const why =
    data?.problem?.code === 'not-text'
      ? 'This is not a table or a text, but it can be renamed, moved or copied.'
      : (error ?? data?.problem)?.message;
  return (
    <EmptyState icon={File} title="No rows to show">
      {!isExplained && why}
    </EmptyState>
  );
}
