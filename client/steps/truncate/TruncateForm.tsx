import type { ReactElement } from 'react';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { CountBlank } from '../controls/CountBlank.tsx';
import { newSeed, PickAgain } from '../controls/PickAgain.tsx';
import type { FormProps } from '../step-input.ts';

const WHICH = [
  { value: 'start', label: 'the first' },
  { value: 'end', label: 'the last' },
  { value: 'random', label: 'a random' },
] as const;

export default function TruncateForm({ step, change }: FormProps<'truncate'>): ReactElement {
  return (
    <>
      <Sentence>
        Keep{' '}
        <SelectBlank
          label="Which rows"
          value={step.from ?? 'start'}
          options={WHICH}
          onChange={(from) => change({ from, seed: from === 'random' ? newSeed() : undefined })}
        />{' '}
        <CountBlank label="Rows to keep" value={step.rows} onChange={(rows) => change({ rows })} />{' '}
        {step.rows === 1 ? 'row' : 'rows'}
      </Sentence>
      <p className="hint">Of each file. The header always stays, and is not counted.</p>
      {step.from === 'random' && <PickAgain onSeed={(seed) => change({ seed })} />}
    </>
  );
}
