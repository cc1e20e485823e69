import { FileX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Inspection } from '../../shared/api/sources.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { PlainTable, type PlainTableProps } from '../ui/PlainTable.tsx';

/** The first rows of a file, as it is read now. */
export function SampleTable({
  inspection,
  ...rest
}: Pick<PlainTableProps, 'label' | 'hint' | 'toolsFor'> & { inspection: Inspection }): ReactElement {
  const { columns, rows, skipRows } = inspection;
  if (rows.length === 0 && columns.length === 0) return <EmptyState icon={FileX} title="No rows to show" />;
  return (
    <PlainTable {...rest} columns={columns} count={rows.length} skipRows={skipRows} rowAt={(index) => rows[index]} />
  );
}
