import type { ReactElement } from 'react';
import { NamedLines } from '../preview/NamedLines.tsx';
import { ResultTable } from '../preview/ResultTable.tsx';
import { countOf, formatList, formatNumber } from '../ui/format.ts';
import type { ReportProps } from './report-props.ts';

/** The combined rows, below the columns that only some of the files have. */
export function MergeReport({ job, file, report: { files, partialColumns } }: ReportProps<'merge'>): ReactElement {
  const lines = partialColumns.map(
    ({ name, files: having, missingFrom }) =>
      `“${name}” is in ${formatNumber(having)} of ${countOf(files, 'file')}, and not in ${formatList(missingFrom, files - having)}`,
  );
  return (
    <>
      {lines.length > 0 && (
        <div className="report-lead">
          <NamedLines title="Which files lack which columns" lines={lines} total={lines.length} open />
        </div>
      )}
      <ResultTable job={job} file={file} />
    </>
  );
}
