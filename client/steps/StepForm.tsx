import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Op } from '../../shared/recipe/recipe.ts';
import { Spinner } from '../ui/Button.tsx';
import { entryOf } from './catalog.ts';
import { Form } from './controls/Form.tsx';
import type { FormProps } from './step-input.ts';

export function StepForm(props: FormProps<Op>): ReactElement {
  const { step } = props;
  // Not `lazy`: React keeps a fallback on show for 300 ms, however soon the form has loaded.
  const { data } = useQuery({
    queryKey: ['form', step.op],
    queryFn: entryOf(step).form,
    staleTime: 'static',
    throwOnError: true,
  });
  if (!data) return <Spinner />;
  return (
    <Form item={step}>
      <data.default {...props} />
    </Form>
  );
}
