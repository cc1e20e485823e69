import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { countOf } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';

const ReviewDialog = lazy(() => import('./ReviewDialog.tsx'));

interface ReviewProps {
  workspace: WorkspaceProps;
  /** Of a `similar` step. */
  index: number;
}

/** The dialog outlasts its button, which goes once nothing is left to decide. */
function useReview(props: ReviewProps): { open(): void; dialog: ReactElement } {
  const [isOpen, setOpen] = useState(false);
  const dialog = <Suspense>{isOpen && <ReviewDialog {...props} onClose={() => setOpen(false)} />}</Suspense>;
  return { open: () => setOpen(true), dialog };
}

export function ReviewButton(props: ReviewProps): ReactElement {
  const { open, dialog } = useReview(props);
  const groups = props.workspace.job?.summary?.steps[props.index]?.likeness?.groups;
  return (
    <>
      {groups && groups.likely + groups.decided + groups.sure > 0 && <Button onClick={open}>Review the matches</Button>}
      {dialog}
    </>
  );
}

function ReviewNotice(props: ReviewProps): ReactElement {
  const { open, dialog } = useReview(props);
  const { job, recipe } = props.workspace;
  const step = recipe.steps[props.index];
  const count = job?.summary?.steps[props.index]?.likeness?.groups.likely ?? 0;
  const isAccepted = step.op === 'similar' && step.remove === 'likely';
  const matches = countOf(count, 'likely match', 'likely matches');
  return (
    <>
      {count > 0 && (
        <Notice
          tone="warning"
          action={
            <Button variant="link" onClick={open}>
              Review
            </Button>
          }
        >
          {isAccepted
            ? `${matches} will be removed without your having looked. Some may be different people.`
            : `${matches} will be left in until you decide.`}
        </Notice>
      )}
      {dialog}
    </>
  );
}

/** Says, beside the summary, what is waiting to be decided. */
export function ReviewNotices({ workspace }: { workspace: WorkspaceProps }): ReactElement {
  const places = [...workspace.recipe.steps.keys()].filter((index) => workspace.recipe.steps[index].op === 'similar');
  return (
    <>
      {places.map((index) => (
        <ReviewNotice key={index} workspace={workspace} index={index} />
      ))}
    </>
  );
}
