import type { ReactElement } from 'react';
import { DocumentsBox } from '../../names/fields/DocumentsBox.tsx';
import { ReportFields } from '../fields/ReportFields.tsx';
import type { FormProps } from '../step-input.ts';

export default function WordsForm({ step, change }: FormProps<'words'>): ReactElement {
  return (
    <ReportFields output={step.output} change={change}>
      <p>Counts every word in all the files, and puts the most frequent first.</p>
      <DocumentsBox />
    </ReportFields>
  );
}
