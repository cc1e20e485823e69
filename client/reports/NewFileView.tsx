import { TotalReport } from './TotalReport.tsx';
import './reports.css';
import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { ResultTable } from '../preview/ResultTable.tsx';
import { CheckReport } from './CheckReport.tsx';
import { CompareReport } from './CompareReport.tsx';
import { CountReport } from './CountReport.tsx';
import { MatchingLines } from './MatchingLines.tsx';
import { RunReport } from './RunReport.tsx';
import { WordsReport } from './WordsReport.tsx';

/** A file that the job makes: a report in the form that suits it, and anything else as plain rows. */
export function NewFileView({ job, file }: { job: Job; file: FileItem }): ReactElement {
  const { report } = file;
  switch (report?.kind) {
    case 'count':
      return <CountReport job={job} file={file} report={report} />;
    case 'total':
      return <TotalReport job={job} file={file} report={report} />;
    case 'lines':
      return <MatchingLines job={job} path={file.path} />;
    case 'words':
      return <WordsReport job={job} file={file} report={report} />;
    case 'compare':
      return <CompareReport job={job} file={file} report={report} />;
    case 'check':
      return <CheckReport job={job} file={file} report={report} />;
    case 'run':
      return <RunReport job={job} file={file} report={report} />;
    case 'merge':
    case undefined:
      return <ResultTable job={job} file={file} />;
  }
}
