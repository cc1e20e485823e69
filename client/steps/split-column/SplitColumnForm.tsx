import { Minus, Plus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { type ColumnChoice, findChoice } from '../columns/column-choices.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { UsualOrTyped } from '../fields/UsualOrTyped.tsx';
import type { FormProps } from '../step-input.ts';
import { byName, bySeparator, holdsWholeNames, likelySplit, SEPARATORS } from './split-guess.ts';

const WAYS = [
  { value: byName, label: 'as a person’s name' },
  { value: bySeparator, label: 'at a separator' },
];

export default function SplitColumnForm({
  step: { column, separator, names },
  change,
}: FormProps<'splitColumn'>): ReactElement {
  const columns = useColumns();
  const { choices } = columns;
  const likely = column === '' && choices.find(holdsWholeNames);
  useGuess(likely ? byName(likely, choices) : undefined, change);
  const choice = findChoice(choices, column) ?? { column, label: 'Part', values: [] };
  return (
    <>
      <Sentence>
        Split{' '}
        <ColumnBlank
          label="Column to split"
          columns={columns}
          value={column}
          onChange={(chosen) => change(likelySplit(findChoice(choices, chosen) as ColumnChoice, choices))}
        />{' '}
        <SelectBlank
          label="How to split it"
          value={separator === undefined ? byName : bySeparator}
          options={WAYS}
          onChange={(way) => change(way(choice, choices))}
        />{' '}
        {separator !== undefined && (
          <UsualOrTyped
            label="Separator"
            value={separator}
            usual={SEPARATORS}
            onChange={(text) => change({ separator: text })}
          />
        )}
      </Sentence>
      <MissingColumns columns={columns} used={[column]} />
      <Sentence>
        into{' '}
        {names.map((name, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a blank keeps the focus while its name is typed
          <Fragment key={index}>
            {index > 0 && ' and '}
            <TextBlank
              label={`New column ${index + 1}`}
              value={name}
              onChange={(text) => change({ names: names.with(index, text) })}
            />
          </Fragment>
        ))}
        {separator !== undefined && (
          <IconButton
            label="One part more"
            icon={Plus}
            onClick={() => change({ names: [...names, `${choice.label} ${names.length + 1}`] })}
          />
        )}
        {names.length > 2 && (
          <IconButton label="One part fewer" icon={Minus} onClick={() => change({ names: names.slice(0, -1) })} />
        )}
      </Sentence>
      <p className="hint">
        {separator === undefined
          ? '“Dr Ann de Vries” and “de Vries, Ann” both give Ann and de Vries.'
          : 'The last part takes whatever is left.'}{' '}
        The old column stays.
      </p>
    </>
  );
}
