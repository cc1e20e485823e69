import { type ReactElement, useState } from 'react';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';

interface OutputNameProps {
  output: string;
  change(fields: { output: string }): void;
}

/** Without an ending, nothing would open the file. The dot in “All 1.2.2026” starts none. */
const withEnding = (name: string): string =>
  name.trim() === '' || /\.[a-z][a-z\d]{1,3}$/i.test(name.trim()) ? name : `${name.trim().replace(/\.$/, '')}.csv`;

export function OutputName({ output, change }: OutputNameProps): ReactElement {
  const [typed, setTyped] = useState(output);
  const shown = withEnding(typed) === output ? typed : output;
  const type = (name: string): void => {
    setTyped(name);
    change({ output: withEnding(name) });
  };
  return (
    <>
      <Sentence>
        Call the result <TextBlank label="Name of the new file" value={shown} onChange={type} />
        {shown !== output && <span className="muted">.csv</span>}
      </Sentence>
      {output.includes('{group}') && <p className="hint">{'{group}'} stands for the name that a group shares.</p>}
    </>
  );
}
