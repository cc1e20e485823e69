import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { List } from '../../../shared/recipe/list.ts';
import { takenName } from '../../../shared/steps/lookup.ts';
import { Button } from '../../ui/Button.tsx';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns, useColumnsIn } from '../columns/use-columns.ts';
import { Removable } from '../controls/Removable.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { ColumnsField } from '../fields/ColumnsField.tsx';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import { ListField } from '../lists/ListField.tsx';
import { listName } from '../lists/ListReading.tsx';
import { isNoList } from '../lists/no-list.ts';
import { useListSample } from '../lists/use-list-sample.ts';
import type { FormProps } from '../step-input.ts';
import { useListUse } from '../workspace-context.ts';
import { guessLookup, likelyKey, withTake } from './lookup-guess.ts';

export default function LookupForm({ step, index, change }: FormProps<'lookup'>): ReactElement {
  const { list, columns, listColumns = columns, take, names } = step;
  const sample = useListSample({ ...list, read: { header: true, ...list.read } } as List);
  const inFile = useColumns();
  const inList = useColumnsIn(listName(list), isNoList(list) ? undefined : sample.data, !sample.isPending);
  const hasBoth = inFile.choices.length > 0 && inList.choices.length > 0;
  useGuess(hasBoth && take.length === 0 ? guessLookup(inFile.choices, inList.choices) : undefined, change);

  const otherOwn = inFile.choices.filter(({ column }) => !columns.includes(column));
  const otherListed = inList.choices.filter(({ column }) => !listColumns.includes(column) && !take.includes(column));
  const addKey = (): void => {
    const [own, other] = likelyKey(otherOwn, otherListed);
    change({ columns: [...columns, own.column], listColumns: [...listColumns, other.column] });
  };
  const removeKey = (place: number): void =>
    change({ columns: columns.toSpliced(place, 1), listColumns: listColumns.toSpliced(place, 1) });
  return (
    <>
      <ListField
        noun="file to look in"
        list={list}
        use={useListUse(index)}
        hasColumns
        onChange={(chosen) => change({ list: chosen })}
      >
        {(blank) => <>Look in {blank}</>}
      </ListField>
      {take.length > 0 && (
        <>
          {columns.map((column, place) => (
            <Removable
              // biome-ignore lint/suspicious/noArrayIndexKey: a blank keeps the focus when its column changes
              key={place}
              label={`Remove match ${place + 1}`}
              onRemove={columns.length > 1 ? () => removeKey(place) : undefined}
            >
              <Sentence>
                {place === 0 ? 'for the row whose' : 'and whose'}{' '}
                <ColumnBlank
                  label={`Its column ${place + 1}`}
                  columns={inList}
                  value={listColumns[place]}
                  onChange={(chosen) => change({ listColumns: listColumns.with(place, chosen) })}
                />{' '}
                matches my{' '}
                <ColumnBlank
                  label={`My column ${place + 1}`}
                  columns={inFile}
                  value={column}
                  onChange={(chosen) => change({ columns: columns.with(place, chosen), listColumns })}
                />
              </Sentence>
            </Removable>
          ))}
          <Sentence>
            and bring in its{' '}
            <ColumnsField
              label="Column to bring in"
              columns={inList}
              value={take}
              onChange={(chosen) => change(withTake(chosen, inFile.choices))}
            />
          </Sentence>
          <MissingColumns columns={inFile} used={columns} />
          <MissingColumns columns={inList} used={[...listColumns, ...take]} />
          <MatchOptions match={step.match} onChange={(match) => change({ match })} inUse={names !== undefined}>
            {take.map((column, place) => (
              <Sentence key={column}>
                Call {takenName(column)}{' '}
                <TextBlank
                  label={`New name of ${takenName(column)}`}
                  value={names?.[place] ?? takenName(column)}
                  onChange={(name) => change({ names: (names ?? take.map(takenName)).with(place, name) })}
                />
              </Sentence>
            ))}
            {otherOwn.length > 0 && otherListed.length > 0 && (
              <Button variant="link" className="small" icon={Plus} onClick={addKey}>
                Match on another column too
              </Button>
            )}
          </MatchOptions>
        </>
      )}
    </>
  );
}
