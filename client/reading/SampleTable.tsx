import { FileX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Inspection } from '../../shared/api/sources.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { PlainTable, type PlainTableProps } from '../ui/PlainTable.tsx';
import { PART_WORDS } from './part-words.ts';

interface SampleTableProps extends Pick<PlainTableProps, 'label' | 'hint' | 'toolsFor'> {
  inspection: Inspection;
  /** The last rows, where the inspection has them. */
  atEnd?: boolean;
}

/** The first rows of a file, as it is read now. */
export function SampleTable({ inspection, atEnd, ...rest }: SampleTableProps): ReactElement {
  const { columns, skipRows } = inspection;
  const { rows, sheetRows, parts } = (atEnd && inspection.end) || inspection;
  if (rows.length === 0 && columns.length === 0) return <EmptyState icon={FileX} title="No rows to show" />;
  return (
    <PlainTable
      {...rest}
      columns={columns}
      count={rows.length}
      skipRows={skipRows}
      numbers={sheetRows}
      asides={parts?.map((part) => PART_WORDS[part])}
      startsAtEnd={atEnd}
      rowAt={(index) => rows[index]}
    />
  );
}
