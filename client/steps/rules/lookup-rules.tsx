import type { ReactElement } from 'react';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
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
      <p className="hint">Capitals must match. This reads plain text files, not PDF or Word.</p>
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
      <p className="hint">Old names in the first column, new ones in the second, both with endings such as .pdf.</p>
    </>
  );
}
