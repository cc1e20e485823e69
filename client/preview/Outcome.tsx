import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { Summary } from '../../shared/api/plans.ts';
import { Groups } from '../reports/Groups.tsx';
import { FoldedNotice } from '../ui/FoldedNotice.tsx';
import { countOf } from '../ui/format.ts';
import { BlockedFiles } from './BlockedFiles.tsx';
import { FlaggedRows } from './FlaggedRows.tsx';
import { NamedLines } from './NamedLines.tsx';
import { ShareBar } from './ShareBar.tsx';
import { summaryWords } from './summary-words.ts';
import { surprisesOf } from './surprises.ts';

/** What a finished preview comes to: the sentence, the bar, and whatever may surprise. */
export function Outcome({ job, summary }: { job: Job; summary: Summary }): ReactElement {
  const { recipe } = job;
  const { unmatched, commands } = summary;
  const [headline, ...more] = summaryWords(recipe, summary, 'future');
  return (
    <>
      <div>
        <h2 className="headline">{headline}</h2>
        {more.length > 0 && <p className="muted">{more.join('. ')}.</p>}
      </div>
      <ShareBar recipe={recipe} summary={summary} />
      <BlockedFiles job={job} most={2} />
      <FlaggedRows job={job} summary={summary} />
      {surprisesOf(recipe, summary).map(({ tone, text }) => (
        <FoldedNotice key={text} tone={tone}>
          {text}
        </FoldedNotice>
      ))}
      {unmatched && unmatched.total > 0 && (
        <NamedLines
          title={`${countOf(unmatched.total, 'entry', 'entries')} of ${unmatched.list.name} matched no file`}
          lines={unmatched.entries}
          total={unmatched.total}
        />
      )}
      {summary.groups && <Groups groups={summary.groups} />}
      {commands && <NamedLines title="What will be run" lines={commands.lines} total={commands.total} open />}
    </>
  );
}
