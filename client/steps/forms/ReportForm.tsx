import type { ReactElement } from 'react';
import type { FormProps } from '../step-input.ts';
import { GroupField } from './GroupField.tsx';
import { OutputName } from './OutputName.tsx';

const EXPLANATIONS = {
  words: 'Counts every word in all the files, and puts the most frequent first.',
  check: 'Lists each row with too many or too few cells, and other damage, with its file and line.',
};

type ReportFormProps = Pick<FormProps<'words' | 'check' | 'list'>, 'step'> & {
  change(fields: { output: string }): void;
};

/** The steps that need little more than a name for their report. */
export default function ReportForm({ step, change }: ReportFormProps): ReactElement {
  return (
    <>
      {step.op === 'list' ? <GroupField verb="List" ungrouped="every file" /> : <p>{EXPLANATIONS[step.op]}</p>}
      <OutputName output={step.output} change={change} />
      <p className="hint">Your files are only read.</p>
    </>
  );
}
