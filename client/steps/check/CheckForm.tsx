import type { ReactElement } from 'react';
import { ReportFields } from '../fields/ReportFields.tsx';
import type { FormProps } from '../step-input.ts';

export default function CheckForm({ step, change }: FormProps<'check'>): ReactElement {
  return (
    <ReportFields output={step.output} change={change}>
      <p>Lists each row with too many or too few cells, and other damage, with its file and line.</p>
    </ReportFields>
  );
}
