import type { ReactElement } from 'react';
import { DocumentsBox } from '../../names/fields/DocumentsBox.tsx';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { ListField } from '../lists/ListField.tsx';
import type { RuleProps } from '../step-input.ts';

const WAYS = [
  { value: 'startsWith', label: 'starts with' },
  { value: 'regex', label: 'fits a pattern (for experts)' },
] as const;

export function ContentRule({ rule, change }: RuleProps<'content'>): ReactElement {
  const way = rule.regex === undefined ? 'startsWith' : 'regex';
  const text = rule[way] ?? '';
  return (
    <>
      <Sentence>
        Name it after the first word inside that{' '}
        <SelectBlank
          label="How to find the word"
          value={way}
          options={WAYS}
          onChange={(chosen) => change({ [way]: undefined, [chosen]: text })}
        />{' '}
        <TextBlank
          label={way === 'regex' ? 'Regular expression' : 'How the word starts'}
          placeholder={way === 'regex' ? 'INV-\\d+' : 'such as INV-'}
          value={text}
          onChange={(typed) => change({ [way]: typed })}
        />
      </Sentence>
      <p className="hint">Capitals must match.</p>
      <DocumentsBox />
    </>
  );
}

export function MapRule({ rule, change }: RuleProps<'map'>): ReactElement {
  return (
    <>
      <ListField
        noun="list of old and new names"
        list={rule.list}
        use={undefined}
        hasColumns
        onChange={(list) => change({ list })}
      >
        {(blank) => <>Take new names from {blank}</>}
      </ListField>
      <p className="hint">Old names or paths in the first column, new names in the second.</p>
      <Checkbox
        checked={rule.keepEnding === true}
        onChange={(keepEnding) => change({ keepEnding })}
        hint="The list then needs none, such as .pdf."
      >
        Each file keeps its ending
      </Checkbox>
    </>
  );
}
