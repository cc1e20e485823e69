import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { Problem } from '../../shared/problems.ts';
import { usePagedFiles } from '../api/plans.ts';
import { BlockedFiles } from '../preview/BlockedFiles.tsx';
import { NamedLines } from '../preview/NamedLines.tsx';
import { countOf } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';

/** More lines than this are folded away. */
const FEW = 3;

const lineOf = (path: string, { message }: Problem): string =>
  message.includes(path) ? message : `${path}: ${message}`;

/** A job's own list is used, and earlier results have a note. */
const isLeftOut = ({ status, problem }: FileItem): boolean =>
  status === 'skipped' && problem?.code !== 'is-list' && problem?.code !== 'earlier-result';

/** All that a job did not use or is unsure of, for whoever is about to agree to it or has just done so. */
export function Caveats({ job, most }: { job: Job; most: number }): ReactElement {
  const { notes = [], unmatched } = job.summary ?? {};
  const { page, isOld } = usePagedFiles(job, { show: 'problems' });
  const files = page && !isOld ? page.items : [];
  const atLeast = page && page.total > files.length ? 'At least ' : '';
  const leftOut = files.filter(isLeftOut).map(({ path, problem }) => lineOf(path, problem as Problem));
  const warnings = files.flatMap(({ path, problem, warnings }) =>
    problem ? [] : warnings.map((each) => lineOf(path, each)),
  );
  const named = (title: string, lines: string[], total = lines.length): ReactElement | false =>
    total > 0 && <NamedLines title={title} lines={lines} total={total} open={total <= FEW} />;
  return (
    <>
      {notes.map(({ message }) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
      <BlockedFiles job={job} most={most} />
      {unmatched &&
        named(
          `${countOf(unmatched.total, 'entry', 'entries')} of ${unmatched.list.name} matched no file`,
          unmatched.entries,
          unmatched.total,
        )}
      {named(`${atLeast}${countOf(leftOut.length, 'file')} left out`, leftOut)}
      {named(`${atLeast}${countOf(warnings.length, 'warning')} about single files`, warnings)}
    </>
  );
}
