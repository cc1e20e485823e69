import { type ReactElement, useState } from 'react';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { Button } from '../../ui/Button.tsx';
import { type Choice, SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import type { ColumnChoice } from '../columns/column-choices.ts';
import { addressColumn, groupingColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { CountBlank } from '../controls/CountBlank.tsx';
import { LinesField } from '../controls/LinesField.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { ListField } from '../lists/ListField.tsx';
import { NO_LIST } from '../lists/no-list.ts';
import type { FormProps, StepInputOf } from '../step-input.ts';
import { holdsAmounts } from '../tidy/tidy-guess.ts';
import { useListUse } from '../workspace-context.ts';
import { ExactValues } from './ExactValues.tsx';
import { AmountRange, DateRange } from './RangeFields.tsx';

type Test = StepInputOf<'filter'>['test'];
type Kind = 'contains' | 'equals' | 'number' | 'date' | 'repeats' | 'regex' | Extract<Test, { is: string }>['is'];

const MOST_TYPED_WORDS = 200;

const ACTIONS = [
  { value: 'remove', label: 'Remove' },
  { value: 'keep', label: 'Keep only' },
] as const;

const KINDS: Choice<Kind>[] = [
  { value: 'contains', label: 'contains one of these words' },
  { value: 'equals', label: 'is exactly one of these' },
  { value: 'number', label: 'is an amount in a range' },
  { value: 'date', label: 'is a date in a range' },
  { value: 'repeats', label: 'has junk such as “aaa”' },
  { value: 'invalid-email', label: 'is not a valid e-mail address' },
  { value: 'blank', label: 'is blank' },
  { value: 'uneven', label: 'has too many or too few cells' },
  { value: 'regex', label: 'fits a pattern (for experts)' },
];

const kindOf = (test: Test): Kind => ('is' in test ? test.is : (Object.keys(test)[0] as Kind));

const NEEDS_COLUMN: Kind[] = ['invalid-email', 'equals', 'number', 'date'];

function likelyColumn(kind: Kind, choices: ColumnChoice[]): ColumnChoice | undefined {
  if (kind === 'equals') return groupingColumn(choices);
  if (kind === 'date') return choices.find(({ values }) => usualKind(values) === 'date');
  return kind === 'number' ? choices.find(holdsAmounts) : addressColumn(choices);
}

function newTest(kind: Kind): Test {
  if (kind === 'contains') return { contains: NO_LIST };
  if (kind === 'equals') return { equals: NO_LIST };
  if (kind === 'number') return { number: {} };
  if (kind === 'date') return { date: {} };
  if (kind === 'repeats') return { repeats: 3 };
  return kind === 'regex' ? { regex: '' } : { is: kind };
}

export default function FilterForm({ step, index, change }: FormProps<'filter'>): ReactElement {
  const { test, column } = step;
  const kind = kindOf(test);
  const columns = useColumns();
  const likely = likelyColumn(kind, columns.choices) ?? columns.choices.at(0);
  useGuess(column === '' && likely ? { column: likely.column } : undefined, change);
  const chooseKind = (chosen: Kind): void =>
    change({
      test: newTest(chosen),
      column: NEEDS_COLUMN.includes(chosen) ? (column ?? '') : (chosen !== 'uneven' && column) || undefined,
    });
  const anywhere = columns.isLines ? 'the line' : kind === 'blank' ? 'every column' : 'any column';
  return (
    <>
      <Sentence>
        <SelectBlank
          label="What to do"
          value={step.action}
          options={ACTIONS}
          onChange={(action) => change({ action })}
        />{' '}
        rows where{' '}
        {kind === 'uneven' ? (
          'the row'
        ) : (
          <ColumnBlank
            label="Column to test"
            columns={columns}
            value={column}
            onChange={(chosen) => change({ column: chosen })}
            none={
              NEEDS_COLUMN.includes(kind)
                ? undefined
                : { title: anywhere, onChoose: () => change({ column: undefined }) }
            }
          />
        )}{' '}
        <SelectBlank label="Test" value={kind} options={KINDS} onChange={chooseKind} />
      </Sentence>
      <MissingColumns columns={columns} used={[column]} />
      {'contains' in test && (
        <Words list={test.contains} index={index} onChange={(contains) => change({ test: { contains } })} />
      )}
      {'equals' in test && (
        <Words
          isWhole
          column={column}
          list={test.equals}
          index={index}
          onChange={(equals) => change({ test: { equals } })}
        />
      )}
      {'number' in test && <AmountRange range={test.number} onChange={(number) => change({ test: { number } })} />}
      {'date' in test && <DateRange range={test.date} onChange={(date) => change({ test: { date } })} />}
      {'repeats' in test && (
        <Sentence>
          Junk is one letter or digit{' '}
          <CountBlank
            label="Times in a row"
            min={2}
            max={1000}
            value={test.repeats}
            onChange={(repeats) => change({ test: { repeats } })}
          />{' '}
          times in a row
        </Sentence>
      )}
      {'regex' in test && (
        <Sentence>
          Regular expression{' '}
          <TextBlank label="Regular expression" value={test.regex} onChange={(regex) => change({ test: { regex } })} />
        </Sentence>
      )}
    </>
  );
}

const isPlainWords = (list: List): boolean =>
  'values' in list && list.values.length <= MOST_TYPED_WORDS && !list.read?.header && !list.read?.format;

interface WordsProps {
  list: List;
  index: number;
  /** Each must be the whole cell. */
  isWhole?: boolean;
  /** Its values are offered to be ticked. */
  column?: Column;
  onChange(list: List): void;
}

function Words({ list, index, isWhole, column, onChange }: WordsProps): ReactElement {
  const use = useListUse(index);
  const [wantsFile, setWantsFile] = useState(!isPlainWords(list));
  const isTyped = 'values' in list && !wantsFile;
  const values = 'values' in list ? list.values : [];
  const setValues = (chosen: string[]): void => onChange({ values: chosen, read: { header: false } });
  const typing = (
    <LinesField
      label={
        isWhole ? 'Whole values, one on each line.' : 'Words or phrases, one on each line. Parts of words count too.'
      }
      lines={values}
      onChange={setValues}
    />
  );
  const switchWay = (): void => {
    setWantsFile(isTyped);
    onChange(NO_LIST);
  };
  return (
    <>
      {isTyped ? (
        column ? (
          <ExactValues index={index} column={column} ticked={values} onChange={setValues}>
            {typing}
          </ExactValues>
        ) : (
          typing
        )
      ) : (
        <ListField noun="list of words" asksColumn list={list} use={use} onChange={onChange}>
          {(blank) => <>The words are on {blank}</>}
        </ListField>
      )}
      <Button variant="link" className="small" onClick={switchWay}>
        {isTyped
          ? `Take the ${isWhole ? 'values' : 'words'} from a file instead`
          : isWhole
            ? 'Tick the values instead'
            : 'Type the words instead'}
      </Button>
    </>
  );
}
