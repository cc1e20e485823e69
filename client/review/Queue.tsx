import { useMutation } from '@tanstack/react-query';
import { ArrowLeft, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { GroupLevel } from '../../shared/api/similar.ts';
import type { Decision } from '../../shared/steps/similar.ts';
import { download } from '../api/download.ts';
import type { StepInputOf } from '../steps/step-input.ts';
import { Button } from '../ui/Button.tsx';
import { countOf, formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { withDecision } from './decisions.ts';
import { GroupView } from './GroupView.tsx';
import type { Groups } from './use-groups.ts';
import { useKeys } from './use-keys.ts';

interface QueueProps {
  groups: Groups;
  show: GroupLevel;
  step: StepInputOf<'similar'>;
  change(fields: Partial<StepInputOf<'similar'>>): void;
  /** Of a plan that has every decision so far. */
  jobId: string | undefined;
  onMore(offset: number): void;
  onClose(): void;
}

const NONE: Record<GroupLevel, string> = {
  likely: 'There is nothing to decide.',
  decided: 'You have not decided anything about these rows.',
  sure: 'There are no sure matches.',
};

/** Goes through some groups, one at a time. */
export function Queue({ groups, show, step, change, jobId, onMore, onClose }: QueueProps): ReactElement {
  const { items, total, offset } = groups;
  const [at, setAt] = useState(0);
  // The groups that have been decided since they were fetched, or for decided ones, taken back.
  const [moved, setMoved] = useState<number[]>([]);
  const group = items.at(at);
  const left = show === 'likely' ? total - moved.length : 0;
  const back = at > 0 ? () => setAt(at - 1) : undefined;
  const skip = group && (() => setAt(at + 1));
  useKeys({ k: skip, b: back });
  const saving = useMutation({ mutationFn: () => download(jobId as string, 'groups') });

  function decide(decision: Decision | undefined): void {
    if (!group) return;
    change({ decisions: withDecision(step.decisions ?? [], group, decision) });
    const others = moved.filter((place) => place !== at);
    setMoved((decision === undefined) === (show === 'decided') ? [...others, at] : others);
    if (decision) setAt(at + 1);
  }
  function acceptRest(): void {
    change({ remove: 'likely' });
    onClose();
  }

  const fate = step.remove === 'likely' ? 'removed, since you accept likely matches' : 'left as they are';
  const hasMore = offset + items.length < total;
  return (
    <div className="review">
      <p className="review-place muted" role="status">
        {group &&
          `${step.list ? 'Match' : 'Group'} ${formatNumber(offset + at + 1)} of ${formatNumber(total)}${group.rows.length > 2 ? `, with ${countOf(group.rows.length, 'row')}` : ''}. `}
        {show === 'likely' && total > 0 && <strong>{formatNumber(left)} left to decide.</strong>}
        {show === 'sure' && group && 'These are removed unless you say that they are different.'}
      </p>
      {group ? (
        <GroupView group={group} step={step} onDecide={decide} />
      ) : (
        <div className="review-group review-end stack">
          <h3>
            {total === 0
              ? NONE[show]
              : hasMore
                ? `That was ${countOf(items.length, 'group')}.`
                : 'That was the last one.'}
          </h3>
          {left > 0 && <p>Those that you have not decided are {fate}.</p>}
          {moved.length > 0 && (
            <p className="muted">Save these steps as a recipe, and next time only new matches are asked about.</p>
          )}
          <Button
            variant="primary"
            autoFocus
            onClick={hasMore ? () => onMore(offset + items.length - moved.length) : onClose}
          >
            {hasMore ? 'Go on to the next' : 'Back to the preview'}
          </Button>
        </div>
      )}
      <div className="review-moves cluster">
        <Button disabled={!skip} aria-keyshortcuts="K" onClick={skip}>
          {show === 'likely' ? 'Skip' : 'Next'} <kbd aria-hidden>K</kbd>
        </Button>
        <Button variant="quiet" icon={ArrowLeft} disabled={!back} aria-keyshortcuts="B" onClick={back}>
          Back <kbd aria-hidden>B</kbd>
        </Button>
        <span className="review-extras cluster">
          {left > 0 && step.remove !== 'likely' && (
            <Button
              variant="quiet"
              title="Removes every likely match, also when this recipe is run again"
              onClick={acceptRest}
            >
              Accept all the rest
            </Button>
          )}
          <Button variant="quiet" icon={Download} busy={!jobId || saving.isPending} onClick={() => saving.mutate()}>
            Download the groups
          </Button>
        </span>
        <ErrorNotice error={saving.error} />
      </div>
    </div>
  );
}
