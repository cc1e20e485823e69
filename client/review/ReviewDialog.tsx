import './review.css';
import { type ComponentProps, type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { GROUP_LEVELS, type GroupLevel } from '../../shared/api/similar.ts';
import type { StepInputOf } from '../steps/step-input.ts';
import { Spinner } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import { Queue } from './Queue.tsx';
import { useGroups } from './use-groups.ts';

const TAB_WORDS: Record<GroupLevel, string> = { likely: 'To decide', decided: 'Decided', sure: 'Sure matches' };
const TABS = GROUP_LEVELS.map((value) => ({ value, label: TAB_WORDS[value] }));

type PartProps = Omit<ComponentProps<typeof Queue>, 'groups' | 'jobId'> & { job?: Job; index: number; offset: number };

function Part({ job, index, offset, ...rest }: PartProps): ReactElement {
  const { groups, error } = useGroups(job, index, rest.show, offset);
  if (groups) return <Queue groups={groups} jobId={job?.id} {...rest} />;
  return <div className="review review-end">{error ? <ErrorNotice error={error} /> : <Spinner />}</div>;
}

interface ReviewDialogProps {
  workspace: WorkspaceProps;
  /** Of a `similar` step. */
  index: number;
  onClose(): void;
}

export default function ReviewDialog({ workspace, index, onClose }: ReviewDialogProps): ReactElement {
  const { recipe, onChange, job, stale } = workspace;
  const step = recipe.steps[index] as StepInputOf<'similar'>;
  const counts = job?.summary?.steps[index]?.likeness?.groups;
  const [part, setPart] = useState({
    show: GROUP_LEVELS.find((level) => counts?.[level]) ?? 'likely',
    offset: 0,
    turn: 0,
  });
  const goTo = (show: GroupLevel, offset = 0): void => setPart({ show, offset, turn: part.turn + 1 });
  return (
    <Dialog title={step.list ? 'Is this the person on the list?' : 'Are these the same?'} onClose={onClose} wide>
      <Tabs label="Matches" tabs={TABS} value={part.show} onChange={goTo}>
        <Part
          key={part.turn}
          {...{ index, step, onClose, show: part.show, offset: part.offset }}
          job={!stale && job?.state === 'ready' ? job : undefined}
          change={(fields) => onChange({ ...recipe, steps: recipe.steps.with(index, { ...step, ...fields }) })}
          onMore={(offset) => goTo(part.show, offset)}
        />
      </Tabs>
    </Dialog>
  );
}
