import { type ReactElement, use } from 'react';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import type { DecimalMark } from '../../../shared/values/amounts.ts';
import { Button } from '../../ui/Button.tsx';
import { StepIndexContext } from '../columns/use-columns.ts';
import { Question } from '../controls/Question.tsx';
import { useHasProblem, useWorkspace } from '../workspace-context.ts';
import { DateOrderQuestion } from './DateOrderQuestion.tsx';

export const DECIMAL_ANSWERS = [
  { value: '.', label: 'over a thousand' },
  { value: ',', label: 'a little over one' },
] as const;

interface AskProps<Told> {
  told: Told & { fileDecides?: boolean };
  change(fields: Told & { fileDecides?: boolean }): void;
}

/** Once files are combined, nothing says which of them a cell came from. */
function EachFile({ decides }: { decides?: boolean }): ReactElement | null {
  const { recipe, onChange } = useWorkspace();
  const index = use(StepIndexContext);
  const { steps } = recipe;
  const merging = steps.findIndex(({ op }) => op === 'merge');
  if (merging < 0 || merging > index || steps[index].op === 'total') {
    return decides ? <p className="hint">A file that plainly writes them the other way is read its own way.</p> : null;
  }
  const moveUp = (): void =>
    onChange({ ...recipe, steps: steps.toSpliced(index, 1).toSpliced(merging, 0, steps[index]) });
  return (
    <p className="hint">
      Do the files differ in this?{' '}
      <Button variant="link" onClick={moveUp}>
        Do this step before combining
      </Button>
      , so that each is read its own way.
    </p>
  );
}

/** Shown only once some amount reads both ways. */
export function AskDecimal({ told, change }: AskProps<{ decimal?: DecimalMark }>): ReactElement | null {
  const isAsked = useHasProblem('ambiguous-number');
  if (!isAsked && !told.decimal) return null;
  return (
    <>
      <Question
        words="1,234 means"
        why={isAsked ? 'Some amounts can be read both ways.' : undefined}
        value={told.decimal}
        answers={DECIMAL_ANSWERS}
        onChange={(decimal) => change({ decimal, fileDecides: decimal && true })}
      />
      <EachFile decides={told.fileDecides} />
    </>
  );
}

/** Shown only once some date reads both ways. */
export function AskDateOrder({ told, change }: AskProps<{ order?: DateOrder }>): ReactElement | null {
  const isAsked = useHasProblem('ambiguous-date');
  if (!isAsked && !told.order) return null;
  return (
    <>
      <DateOrderQuestion
        order={told.order}
        isAsked={isAsked}
        onChange={(order) => change({ order, fileDecides: order && true })}
      />
      <EachFile decides={told.fileDecides} />
    </>
  );
}
