import type { ReactElement } from 'react';
import type { FormProps } from '../step-input.ts';
import { WriteFields } from './WriteFields.tsx';

export default function SaveAsForm({ step, change }: FormProps<'saveAs'>): ReactElement {
  return (
    <>
      <WriteFields write={step} change={change} />
      <p className="hint">The cells stay the same. A workbook gives a CSV file beside it.</p>
    </>
  );
}
