import type { ReactElement, ReactNode } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { useSettings } from '../api/stored.ts';
import { StrayList } from '../preview/StrayList.tsx';
import { summaryWords } from '../preview/summary-words.ts';
import { surprisesOf } from '../preview/surprises.ts';
import { countOf } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { Caveats } from './Caveats.tsx';

interface FactsProps {
  job: Job;
  willReplace: boolean;
  /** Further list items. */
  children: ReactNode;
}

/** What a person is about to agree to. */
export function Facts({ job, willReplace, children }: FactsProps): ReactElement {
  const { recipe, summary } = job;
  const keepDays = useSettings().data?.keepDays;
  const warnings = summary
    ? surprisesOf(recipe, { ...summary, notes: [] }).filter(({ tone }) => tone === 'warning')
    : [];
  return (
    <>
      <ul className="bullets">
        {summary &&
          summaryWords(recipe, summary, 'future').map((words) => (
            <li key={words}>
              <strong>{words}.</strong>
            </li>
          ))}
        {children}
        {!summary?.commands && <li>You can undo this{keepDays && ` for ${countOf(keepDays, 'day')}`}.</li>}
      </ul>
      {summary?.commands && (
        <Notice tone="warning">
          <strong>What a program does cannot be undone.</strong> Undo only removes its report.
        </Notice>
      )}
      {warnings.map(({ text }) => (
        <Notice key={text} tone="warning">
          {text}
        </Notice>
      ))}
      <StrayList job={job} />
      <Caveats job={job} most={20} willReplace={willReplace} />
    </>
  );
}
