import { type ComponentType, lazy, type ReactElement } from 'react';
import type { Op } from '../../shared/recipe/recipe.ts';
import { Form } from './controls/Form.tsx';
import { DedupeForm } from './forms/DedupeForm.tsx';
import { SuppressForm } from './forms/SuppressForm.tsx';
import { TruncateForm } from './forms/TruncateForm.tsx';
import type { FormProps } from './step-input.ts';

const MoveForm = lazy(() => import('./forms/MoveForm.tsx'));
const ReportForm = lazy(() => import('./forms/ReportForm.tsx'));

const FORMS: { [Name in Op]: ComponentType<FormProps<Name>> } = {
  truncate: TruncateForm,
  suppress: SuppressForm,
  dedupe: DedupeForm,
  filter: lazy(() => import('./forms/FilterForm.tsx')),
  sort: lazy(() => import('./forms/SortForm.tsx')),
  replace: lazy(() => import('./forms/ReplaceForm.tsx')),
  merge: lazy(() => import('./forms/MergeForm.tsx')),
  split: lazy(() => import('./forms/SplitForm.tsx')),
  count: lazy(() => import('./forms/CountForm.tsx')),
  words: ReportForm,
  compare: lazy(() => import('./forms/CompareForm.tsx')),
  check: ReportForm,
  list: ReportForm,
  run: lazy(() => import('./forms/RunForm.tsx')),
  rename: lazy(() => import('./forms/RenameForm.tsx')),
  move: MoveForm,
  copy: MoveForm,
  trash: lazy(() => import('./forms/TrashForm.tsx')),
};

export function StepForm<Name extends Op>(props: FormProps<Name>): ReactElement {
  const FormOfStep: ComponentType<FormProps<Name>> = FORMS[props.step.op as Name];
  return (
    <Form item={props.step}>
      <FormOfStep {...props} />
    </Form>
  );
}
