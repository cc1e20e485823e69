import type { ReactElement } from 'react';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import { Question } from '../controls/Question.tsx';

const ORDERS = [
  { value: 'dmy', label: '3 April (day first)' },
  { value: 'mdy', label: 'March 4 (month first)' },
] as const;

interface DateOrderQuestionProps {
  order: DateOrder | undefined;
  isAsked: boolean;
  onChange(order: DateOrder | undefined): void;
}

export function DateOrderQuestion({ order, isAsked, onChange }: DateOrderQuestionProps): ReactElement {
  const why = isAsked ? 'Some dates can be read both ways.' : undefined;
  return <Question words="03/04/2021 means" why={why} value={order} answers={ORDERS} onChange={onChange} />;
}
