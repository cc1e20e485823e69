import type { ReactElement } from 'react';
import { DocumentsBox } from '../../names/fields/DocumentsBox.tsx';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Options } from '../controls/Options.tsx';
import { OptionalName } from '../fields/OptionalName.tsx';
import { OutputName } from '../fields/OutputName.tsx';
import { ListField } from '../lists/ListField.tsx';
import type { FormProps } from '../step-input.ts';
import { useListUse } from '../workspace-context.ts';

export default function CountForm({ step, index, change }: FormProps<'count'>): ReactElement {
  const { wholeWord = true, matchCase = false, prefix = '' } = step;
  const summary = `${wholeWord ? 'Whole words only' : 'Parts of words count'}, and capitals ${matchCase ? 'must match' : 'are ignored'}.`;
  return (
    <>
      <ListField
        noun="list of terms"
        asksColumn
        list={step.terms}
        use={useListUse(index)}
        onChange={(terms) => change({ terms })}
      >
        {(blank) => <>Count each term on {blank}</>}
      </ListField>
      <OutputName output={step.output} change={change} />
      <OptionalName
        noun="file"
        label="Name of the file of lines"
        name={step.linesOutput}
        usualName="matching lines.csv"
        onChange={(linesOutput) => change({ linesOutput })}
      >
        Also list the lines that each term is in
      </OptionalName>
      <Options summary={summary} inUse={prefix !== ''}>
        <Sentence>
          Only straight after{' '}
          <TextBlank
            label="Text before each term"
            placeholder="anything"
            value={prefix}
            onChange={(text) => change({ prefix: text || undefined })}
          />
        </Sentence>
        <Checkbox
          checked={wholeWord}
          onChange={(checked) => change({ wholeWord: checked })}
          hint="So 123 is not found in 91234."
        >
          Whole words only
        </Checkbox>
        <Checkbox checked={matchCase} onChange={(checked) => change({ matchCase: checked })}>
          Capitals must match
        </Checkbox>
        <DocumentsBox />
      </Options>
    </>
  );
}
