import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { type ColumnChoice, findChoice } from '../columns/column-choices.ts';
import { kindOfValues } from '../columns/likely-column.ts';
import { type Columns, useColumns } from '../columns/use-columns.ts';
import { useItemKeys } from '../controls/item-keys.ts';
import { Question } from '../controls/Question.tsx';
import { Removable } from '../controls/Removable.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { DateOrderQuestion } from '../fields/DateOrderQuestion.tsx';
import type { FormProps, StepInputOf } from '../step-input.ts';
import { useHasProblem } from '../workspace-context.ts';

type SortKey = StepInputOf<'sort'>['by'][number];

const WAYS = [
  { as: 'text', descending: false, label: 'A to Z' },
  { as: 'text', descending: true, label: 'Z to A' },
  { as: 'number', descending: false, label: 'smallest number first' },
  { as: 'number', descending: true, label: 'largest number first' },
  { as: 'date', descending: false, label: 'earliest date first' },
  { as: 'date', descending: true, label: 'latest date first' },
] as const;
const WAY_CHOICES = WAYS.map((way) => ({ value: way, label: way.label }));

const DECIMALS = [
  { value: '.', label: 'over a thousand' },
  { value: ',', label: 'a little over one' },
] as const;

const keyFor = (choice: ColumnChoice): SortKey => ({ column: choice.column, as: kindOfValues(choice) });

export default function SortForm({ step: { by }, change }: FormProps<'sort'>): ReactElement {
  const columns = useColumns();
  const keys = useItemKeys(by);
  const unused = columns.choices.find((choice) => by.every((key) => key.column !== choice.column));
  useGuess(unused && by[0].column === '' ? { by: by.with(0, keyFor(unused)) } : undefined, change);
  return (
    <>
      {by.map((key, index) => (
        <Removable
          key={keys[index]}
          label={`Remove sort column ${index + 1}`}
          onRemove={by.length > 1 ? () => change({ by: by.toSpliced(index, 1) }) : undefined}
        >
          <KeyFields
            words={index === 0 ? 'Sort by' : 'Then by'}
            columns={columns}
            sortKey={key}
            onChange={(changed) => change({ by: by.with(index, changed) })}
          />
        </Removable>
      ))}
      <MissingColumns columns={columns} used={by.map((key) => key.column)} />
      {unused && (
        <Button variant="link" className="small" icon={Plus} onClick={() => change({ by: [...by, keyFor(unused)] })}>
          Then by another column
        </Button>
      )}
    </>
  );
}

interface KeyFieldsProps {
  words: string;
  columns: Columns;
  sortKey: SortKey;
  onChange(key: SortKey): void;
}

function KeyFields({ words, columns, sortKey: key, onChange }: KeyFieldsProps): ReactElement {
  const { column, as = 'text', descending = false } = key;
  const asksDate = useHasProblem('ambiguous-date');
  const asksNumber = useHasProblem('ambiguous-number');
  return (
    <>
      <Sentence>
        {words}{' '}
        <ColumnBlank
          label={words}
          columns={columns}
          value={column}
          onChange={(chosen) => onChange(keyFor(findChoice(columns.choices, chosen) as ColumnChoice))}
        />{' '}
        <SelectBlank
          label="Order"
          value={WAYS.find((way) => way.as === as && way.descending === descending) ?? WAYS[0]}
          options={WAY_CHOICES}
          onChange={(way) => onChange({ ...key, as: way.as, descending: way.descending })}
        />
      </Sentence>
      {as === 'date' && (
        <DateOrderQuestion order={key.order} isAsked={asksDate} onChange={(order) => onChange({ ...key, order })} />
      )}
      {as === 'number' && (
        <Question
          words="1,234 means"
          why={asksNumber ? 'Some numbers can be read both ways.' : undefined}
          value={key.decimal}
          answers={DECIMALS}
          onChange={(decimal) => onChange({ ...key, decimal })}
        />
      )}
    </>
  );
}
