import type { ReactElement } from 'react';
import { GroupField } from '../fields/GroupField.tsx';
import { ReportFields } from '../fields/ReportFields.tsx';
import type { FormProps } from '../step-input.ts';

export default function ListForm({ step, change }: FormProps<'list'>): ReactElement {
  return (
    <ReportFields output={step.output} change={change}>
      <GroupField verb="List" ungrouped="every file" />
    </ReportFields>
  );
}
