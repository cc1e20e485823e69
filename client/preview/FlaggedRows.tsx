import '../reports/reports.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { Summary } from '../../shared/api/plans.ts';
import { factsOf, type Step } from '../../shared/steps/index.ts';
import { download } from '../api/download.ts';
import { usePagedFiles } from '../api/plans.ts';
import { Button } from '../ui/Button.tsx';
import { SelectBlank, Sentence } from '../ui/blanks.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { countOf, formatNumber } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { DiffTable } from './DiffTable.tsx';

function flaggedWords(step: Step, count: number): string {
  return `${countOf(count, 'row has', 'rows have')} ${factsOf(step).flaw?.(step) ?? 'something to check'}`;
}

function FlaggedDialog({
  job,
  step,
  title,
  onClose,
}: {
  job: Job;
  step: number;
  title: string;
  onClose(): void;
}): ReactElement {
  const files = usePagedFiles(job, { show: 'problems' }).page?.items.filter(({ flagged }) => flagged?.[step]) ?? [];
  const [chosen, choose] = useState<string>();
  const saving = useMutation({ mutationFn: () => download(job.id, 'flagged') });
  const path = chosen ?? files[0]?.path;
  const choices = files.map((file) => ({
    value: file.path,
    label: `${file.path} (${formatNumber(file.flagged?.[step] ?? 0)})`,
  }));
  const actions = (
    <>
      <Button busy={saving.isPending} onClick={() => saving.mutate()}>
        Download all rows to check
      </Button>
      <Button variant="primary" onClick={onClose}>
        Close
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions} wide>
      <Sentence>
        In {files.length > 1 ? <SelectBlank label="File" value={path} options={choices} onChange={choose} /> : path}
      </Sentence>
      <div className="report-dialog">
        {path && (
          <DiffTable key={path} job={job} path={path} view={{ show: 'all', flaggedBy: step }} onGoTo={onClose} />
        )}
      </div>
      <ErrorNotice error={saving.error} />
    </Dialog>
  );
}

/** The rows that the steps could not deal with, whichever files they are in. */
export function FlaggedRows({ job, summary }: { job: Job; summary: Summary }): ReactElement | null {
  const [opened, open] = useState<number>();
  const found = summary.steps.flatMap(({ flagged }, step) =>
    flagged ? { step, words: flaggedWords(job.recipe.steps[step] as Step, flagged) } : [],
  );
  const shown = found.find(({ step }) => step === opened);
  if (found.length === 0) return null;
  return (
    <>
      <Notice tone="warning">
        {found.map(({ step, words }) => (
          <span key={step}>
            {words}.{' '}
            <Button variant="link" aria-label={`Show them: ${words}`} onClick={() => open(step)}>
              Show them
            </Button>{' '}
          </span>
        ))}
      </Notice>
      {shown && <FlaggedDialog job={job} step={shown.step} title={shown.words} onClose={() => open(undefined)} />}
    </>
  );
}
