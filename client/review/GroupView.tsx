import { type ReactElement, useState } from 'react';
import type { Group, GroupRow } from '../../shared/api/similar.ts';
import type { Decision } from '../../shared/steps/similar.ts';
import type { StepInputOf } from '../steps/step-input.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { asDifferent, asSame, type Choices, choicesIn, decisionOn, mergedRow } from './decisions.ts';
import { GroupTable } from './GroupTable.tsx';
import { useKeys } from './use-keys.ts';

const REASONS_SHOWN = 2;

interface GroupViewProps {
  group: Group;
  step: StepInputOf<'similar'>;
  /** Undefined takes the decision back. */
  onDecide(decision: Decision | undefined): void;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function Reason({ row, isNamed }: { row: GroupRow; isNamed: boolean }): ReactElement {
  const { sheetRow, why = '', doubt } = row;
  return (
    <li>
      {isNamed ? `Row ${sheetRow} is ${why}` : capitalised(why)}.{' '}
      {doubt && <strong className="review-doubt">Not sure, because {doubt}.</strong>}
    </li>
  );
}

function decisionWords(group: Group, { people }: Decision): string {
  if (people.length === 1) return 'You said that these are the same.';
  const isOne = (keys: string[]): boolean => group.rows.filter(({ key }) => keys.includes(key)).length === 1;
  return people.every(isOne) || people.length === group.rows.length
    ? 'You said that these are different.'
    : 'You said that these are not all the same.';
}

/** One group, why it was found, and the two answers. */
export function GroupView({ group, step, onDecide }: GroupViewProps): ReactElement {
  const decision = decisionOn(group, step.decisions ?? []);
  // Not a component for each group, since the answers must keep the focus.
  const [made, setMade] = useState<{ group: Group; choices: Choices }>();
  const choices = made?.group === group ? made.choices : choicesIn(group, decision);
  const setChoices = (chosen: Choices): void => setMade({ group, choices: chosen });
  const merged = step.list ? undefined : mergedRow(group, choices, step.keep ?? 'first', step.fill ?? false);
  const same = (): void => onDecide(asSame(group, choices));
  const different = (): void => onDecide(asDifferent(group));
  useKeys({ s: same, d: different });
  const explained = group.rows.filter((row) => row.why).sort((a, b) => Number(!a.doubt) - Number(!b.doubt));
  const takeBack = (
    <Button variant="link" onClick={() => onDecide(undefined)}>
      Take it back
    </Button>
  );
  return (
    <>
      <div key={`${group.rows[0].path} ${group.rows[0].sheetRow}`} className="review-group stack">
        {decision && <Notice action={takeBack}>{decisionWords(group, decision)}</Notice>}
        <ul aria-label="Why">
          {explained.slice(0, REASONS_SHOWN).map((row) => (
            <Reason key={`${row.path} ${row.sheetRow}`} row={row} isNamed={group.rows.length > 2} />
          ))}
        </ul>
        <GroupTable group={group} choices={choices} onChoose={setChoices} merged={merged} />
        <p className="muted small">
          {merged
            ? `Click a cell to use it in the row that stays.${group.rows.length > 2 ? ' Untick a row that is someone else.' : ''}`
            : 'If they are the same, the row is removed from your file. The list is not changed.'}
        </p>
      </div>
      <div className="review-answers cluster">
        <Button variant="primary" aria-keyshortcuts="S" onClick={same}>
          Same <kbd aria-hidden>S</kbd>
        </Button>
        <Button aria-keyshortcuts="D" onClick={different}>
          Different <kbd aria-hidden>D</kbd>
        </Button>
      </div>
    </>
  );
}
