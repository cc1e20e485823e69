import type { ReactElement } from 'react';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import type { DecimalMark } from '../../../shared/values/amounts.ts';
import { Question } from '../controls/Question.tsx';
import { useHasProblem } from '../workspace-context.ts';
import { DateOrderQuestion } from './DateOrderQuestion.tsx';

export const DECIMAL_ANSWERS = [
  { value: '.', label: 'over a thousand' },
  { value: ',', label: 'a little over one' },
] as const;

interface AskProps<Told> {
  told: Told & { fileDecides?: boolean };
  change(fields: Told & { fileDecides?: boolean }): void;
}

const FILE_DECIDES = <p className="hint">A file that plainly writes them the other way is read its own way.</p>;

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
      {told.fileDecides && FILE_DECIDES}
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
      {told.fileDecides && FILE_DECIDES}
    </>
  );
}
