import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { Problem } from '../../shared/problems.ts';
import { usePagedFiles } from '../api/plans.ts';
import { BlockedFiles } from '../preview/BlockedFiles.tsx';
import { NamedLines } from '../preview/NamedLines.tsx';
import { countOf } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { isLeftOut, remarksOn } from './file-remarks.ts';

/** More entries than this are folded away. */
const FEW = 3;

interface CaveatsProps {
  job: Job;
  /** How many blocked files to name. */
  most: number;
  /** The job is about to be applied in its own folder. */
  willReplace?: boolean;
}

/** All that a job did not use or is unsure of, for whoever is about to agree to it or has just done so. */
export function Caveats({ job, most, willReplace }: CaveatsProps): ReactElement {
  const { notes = [], unmatched } = job.summary ?? {};
  const { page, isOld } = usePagedFiles(job, { show: 'problems', order: 'attention' });
  const files = page && !isOld ? page.items : [];
  const isComplete = page?.total === files.length;
  const warningsOf = ({ problem, warnings }: FileItem): Problem[] =>
    problem ? [] : warnings.filter(({ code }) => willReplace || code !== 'replaces-file');
  const warnings = [...notes.map(({ message }) => message), ...remarksOn(files, warningsOf, isComplete)];
  const leftOut = remarksOn(files.filter(isLeftOut), ({ problem }) => [problem as Problem], isComplete);
  return (
    <>
      <BlockedFiles job={job} most={most} />
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Sentences texts={warnings} />
        </Notice>
      )}
      {leftOut.length > 0 && (
        <Notice>
          <strong>Left out</strong>
          <Sentences texts={leftOut} />
        </Notice>
      )}
      {unmatched && unmatched.total > 0 && (
        <NamedLines
          title={`${countOf(unmatched.total, 'entry', 'entries')} of ${unmatched.list.name} matched no file`}
          lines={unmatched.entries}
          total={unmatched.total}
          open={unmatched.total <= FEW}
        />
      )}
    </>
  );
}

function Sentences({ texts }: { texts: string[] }): ReactElement {
  return (
    <ul className={texts.length > 1 ? 'bullets' : undefined}>
      {[...new Set(texts)].map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
