import { Fragment, type ReactElement, useState } from 'react';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank } from '../../ui/blanks.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { AddColumn, ColumnBlank, ColumnsBlank, isMissing, MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns, useColumnsIn } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import { ListField } from '../lists/ListField.tsx';
import { listName } from '../lists/ListReading.tsx';
import { likelyRemovalList, listPaths } from '../lists/likely-list.ts';
import { isNoList } from '../lists/no-list.ts';
import { useListSample } from '../lists/use-list-sample.ts';
import { NearMatchesBox } from '../similar/NearMatchesBox.tsx';
import type { FormProps } from '../step-input.ts';
import { withSteps } from '../step-order.ts';
import { useListUse, useWorkspace } from '../workspace-context.ts';
import { guessSuppressColumns, isSharedByMany } from './suppress-guess.ts';

const ACTIONS = [
  { value: 'unlisted', label: 'Remove' },
  { value: 'listed', label: 'Keep only' },
] as const;

export default function SuppressForm({ step, index, change }: FormProps<'suppress'>): ReactElement {
  const { files, recipe, onChange } = useWorkspace();
  const { list, columns, listColumns } = step;
  const sample = useListSample(list);
  const inFile = useColumns();
  const inList = useColumnsIn(listName(list), sample.data, isNoList(list) || !sample.isPending);
  // A new list may point to another column, but never overrules one that the person or a saved recipe chose.
  const [isGuessed, setGuessed] = useState(columns?.length === 0);
  const withList = (chosen: List): Partial<typeof step> => ({
    list: chosen,
    columns: isGuessed ? [] : columns,
    listColumns: undefined,
  });
  const chooseColumns = (chosen: Column[] | undefined): void => {
    setGuessed(false);
    change({ columns: chosen, listColumns: undefined });
  };

  const unused = files.map((file) => file.path).filter((path) => !listPaths(recipe).includes(path));
  const path = isNoList(list) && likelyRemovalList(unused);
  useGuess(path ? withList({ path }) : guessSuppressColumns(step, inFile, inList), change);

  const hasListChoice = inList.choices.length > 1 || listColumns?.some((column) => isMissing(inList, column));
  return (
    <>
      <ListField noun="list" list={list} use={useListUse(index)} onChange={(chosen) => change(withList(chosen))}>
        {(listBlank) => (
          <>
            <SelectBlank
              label="What to do"
              value={step.keep ?? 'unlisted'}
              options={ACTIONS}
              onChange={(keep) => change({ keep })}
            />{' '}
            rows where{' '}
            <ColumnsBlank label="Column to check" columns={inFile} value={columns} onChange={chooseColumns} />{' '}
            {(columns?.length ?? 1) > 1 ? 'are' : 'is'} on {listBlank}
            {hasListChoice &&
              listColumns?.map((column, place) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: a blank keeps the focus when its column changes
                <Fragment key={place}>
                  {place === 0 ? ' under ' : ' and '}
                  <ColumnBlank
                    label={place === 0 ? 'Column of the list' : `Column of the list ${place + 1}`}
                    columns={inList}
                    value={column}
                    onChange={(chosen) => change({ listColumns: listColumns.with(place, chosen) })}
                  />
                </Fragment>
              ))}
          </>
        )}
      </ListField>
      {isNoList(list) && recipe.steps.length > 1 && (
        <Button
          variant="link"
          className="small"
          onClick={() => onChange(withSteps(recipe, recipe.steps.toSpliced(index, 1)))}
        >
          Go on without a list
        </Button>
      )}
      {inList.choices.length > 1 && <AddColumn columns={inFile} value={columns} onChange={chooseColumns} />}
      <MissingColumns columns={inFile} used={columns} />
      <MissingColumns columns={inList} used={listColumns} />
      {inList.choices.length === 1 && (columns?.length ?? 0) > 1 && (
        <Notice tone="warning">The list has one column, so choose just one to check against it.</Notice>
      )}
      {step.keep !== 'listed' && !isNoList(list) && (
        <NearMatchesBox
          index={index}
          near={{ op: 'similar', list }}
          replaces={isGuessed && inList.choices.length > 1 && isSharedByMany(columns)}
        />
      )}
      <MatchOptions match={step.match} onChange={(match) => change({ match })}>
        <p className="hint">
          An entry such as “@example.com” stands for every address there. Scrambled lists (MD5 or SHA-256) work as they
          are.
        </p>
      </MatchOptions>
    </>
  );
}
