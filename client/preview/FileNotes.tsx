import type { ReactElement } from 'react';
import type { FileItem } from '../../shared/api/plans.ts';
import type { ProblemCode } from '../../shared/problems.ts';
import { FoldedNotice } from '../ui/FoldedNotice.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import { OfferValuesOnly, OfferWhole } from './ValuesOnly.tsx';

export const ONLY_INFORMS: ProblemCode[] = ['not-carried-over', 'left-to-calculate'];

export function FileNotes({
  file,
  doubts,
  isApplied,
  workspace,
}: {
  file: FileItem;
  doubts: string[];
  isApplied: boolean;
  workspace?: WorkspaceProps;
}): ReactElement | null {
  const { problem, status } = file;
  // Next to what stops the file, lesser warnings would only distract.
  const warnings = problem ? [] : file.warnings.filter(({ code }) => !(isApplied && code === 'replaces-file'));
  const untold = doubts.filter((doubt) => !warnings.some(({ message }) => message.includes(doubt)));
  if (!problem && warnings.length + untold.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="preview-notes" aria-label="About this file" tabIndex={0}>
      {problem && (
        <Notice tone={status === 'blocked' ? 'error' : 'info'}>
          {problem.message}
          {workspace && problem.code === 'cannot-keep-whole' && <OfferValuesOnly file={file} workspace={workspace} />}
        </Notice>
      )}
      {untold.map((doubt) => (
        <FoldedNotice key={doubt} tone="warning">
          {doubt}
        </FoldedNotice>
      ))}
      {warnings.map(({ code, message }) => (
        <FoldedNotice key={message} tone={ONLY_INFORMS.includes(code) ? 'info' : 'warning'}>
          {message}
        </FoldedNotice>
      ))}
      {workspace && !problem && <OfferWhole file={file} workspace={workspace} />}
    </section>
  );
}
