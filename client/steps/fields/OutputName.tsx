import type { ReactElement } from 'react';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';

interface OutputNameProps {
  output: string;
  change(fields: { output: string }): void;
}

export function OutputName({ output, change }: OutputNameProps): ReactElement {
  return (
    <>
      <Sentence>
        Call the result{' '}
        <TextBlank label="Name of the new file" value={output} onChange={(name) => change({ output: name })} />
      </Sentence>
      {output.includes('{group}') && <p className="hint">{'{group}'} stands for the name that a group shares.</p>}
    </>
  );
}
