import './FilePreview.css';
import { type ReactElement, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { wasApplied } from '../api/jobs.ts';
import { useInspection } from '../api/sources.ts';
import { FileReadDialog } from '../reading/FileReadDialog.tsx';
import { ReadingLine } from '../reading/ReadingLine.tsx';
import { readFor } from '../reading/read-for.ts';
import { describeReading } from '../reading/reading-words.ts';
import { NewFileView } from '../reports/NewFileView.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { RowPlace } from './DiffRow.tsx';
import { FileSample } from './FileSample.tsx';
import { RowTabs } from './RowTabs.tsx';

interface FilePreviewProps {
  source: Source;
  recipe: RecipeInput;
  /** Without one, the file is shown as it is now. */
  job?: Job;
  file: FileItem;
  sought?: RowPlace;
  onGoTo(place: RowPlace): void;
  /** Lets the person correct how the file is read. */
  onChange?(recipe: RecipeInput): void;
}

function viewOf(job: Job | undefined, { status, reading, problem }: FileItem): 'diff' | 'result' | 'sample' {
  if (!job || problem) return 'sample';
  if (reading && STEP_KINDS[job.recipe.steps[0].op] === 'row') return 'diff';
  return status === 'created' ? 'result' : 'sample';
}

/** One file of a job: how it was read, what to know about it, and its rows. */
export function FilePreview({ source, recipe, job, file, sought, onGoTo, onChange }: FilePreviewProps): ReactElement {
  const [isCorrecting, setCorrecting] = useState(false);
  const view = viewOf(job, file);
  const sourcePath = file.madeFrom ?? file.path;
  const inspection = useInspection(
    view === 'sample' ? { source, path: sourcePath, read: readFor(recipe, sourcePath) } : undefined,
  );
  const reading = file.reading ?? (inspection.data?.problem?.code === 'not-text' ? undefined : inspection.data);
  const canCorrect = onChange && view !== 'result' && (reading || file.status === 'blocked');

  return (
    <section className="card file-preview" aria-label="The chosen file">
      <div className="file-preview-heading">
        <h2 className="ellipsis" title={file.path}>
          {file.path}
        </h2>
        {canCorrect ? (
          <ReadingLine reading={reading} onChange={() => setCorrecting(true)} />
        ) : (
          <span className="muted small">{view === 'result' ? 'New file' : reading && describeReading(reading)}</span>
        )}
      </div>
      <FileNotes file={file} isApplied={wasApplied(job)} doubts={reading?.doubts ?? []} />
      {view === 'sample' && (
        <FileSample path={sourcePath} inspection={inspection} isExplained={file.problem !== undefined} />
      )}
      {job && view === 'diff' && <RowTabs job={job} file={file} sought={sought} onGoTo={onGoTo} />}
      {job && view === 'result' && <NewFileView key={file.path} job={job} file={file} />}
      {isCorrecting && onChange && (
        <FileReadDialog
          source={source}
          recipe={recipe}
          path={sourcePath}
          onChange={onChange}
          onClose={() => setCorrecting(false)}
        />
      )}
    </section>
  );
}

function FileNotes({
  file,
  doubts,
  isApplied,
}: {
  file: FileItem;
  doubts: string[];
  isApplied: boolean;
}): ReactElement | null {
  const { problem, status } = file;
  // Next to what stops the file, lesser warnings would only distract.
  const warnings = problem ? [] : file.warnings.filter(({ code }) => !(isApplied && code === 'replaces-file'));
  const untold = doubts.filter((doubt) => !warnings.some(({ message }) => message.includes(doubt)));
  if (!problem && warnings.length + untold.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="preview-notes" aria-label="About this file" tabIndex={0}>
      {problem && <Notice tone={status === 'blocked' ? 'error' : 'info'}>{problem.message}</Notice>}
      {untold.map((doubt) => (
        <Notice key={doubt} tone="warning">
          {doubt}
        </Notice>
      ))}
      {warnings.map(({ code, message }) => (
        <Notice key={message} tone={code === 'not-carried-over' ? 'info' : 'warning'}>
          {message}
        </Notice>
      ))}
    </section>
  );
}
