import { type ReactElement, useState } from 'react';
import type { ListUse } from '../../../shared/api/plans.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { hasCode } from '../../api/request.ts';
import { ReadDialog } from '../../reading/ReadDialog.tsx';
import { Button } from '../../ui/Button.tsx';
import { baseName, countOf } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { useWorkspace } from '../workspace-context.ts';
import { placeOf } from './list-place.ts';
import { useListSample } from './use-list-sample.ts';

const MOST_QUOTED_CHARACTERS = 40;

interface ListReadingProps {
  list: List;
  use: ListUse | undefined;
  onChange(list: List): void;
  onChooseAgain(): void;
}

export const listName = (list: List): string => ('path' in list ? baseName(list.path) : 'the pasted list');

/** Two lists of one name look alike in a sentence, so any that is not among the files says where it is. */
function whereFrom(list: List): string | undefined {
  if (placeOf(list) === 'dropped') return 'A copy, made when you added it. ';
  return placeOf(list) === 'elsewhere' && 'path' in list ? `Linked to ${list.path}. ` : undefined;
}

function quoted(cells: string[]): string {
  const text = cells.join(', ');
  return `“${text.length > MOST_QUOTED_CHARACTERS ? `${text.slice(0, MOST_QUOTED_CHARACTERS)}…` : text}”`;
}

/** What was made of a list, with the means to correct it. */
export function ListReading({ list, use, onChange, onChooseAgain }: ListReadingProps): ReactElement {
  const { source } = useWorkspace();
  const [isCorrecting, setCorrecting] = useState(false);
  const { data: sample, error } = useListSample(list);
  if (hasCode(error, 'missing-list') || hasCode(error, 'not-found')) {
    return (
      <Notice tone="warning">
        {placeOf(list) === 'among-files'
          ? `The list “${listName(list)}” is not among these files.`
          : `The list “${listName(list)}” is no longer where it was.`}{' '}
        <Button variant="link" onClick={onChooseAgain}>
          Choose it again
        </Button>
      </Notice>
    );
  }
  const header = list.read?.header ?? use?.header ?? sample?.header;
  const firstRow = sample?.header ? sample.columns : sample?.rows[0];
  return (
    <>
      <ErrorNotice error={error ?? sample?.problem} />
      <p className="hint list-reading">
        {whereFrom(list)}
        {use && `${countOf(use.entries, 'entry', 'entries')}. `}
        {firstRow && `The first row, ${quoted(firstRow)}, ${header ? 'is a header' : 'counts as an entry'}. `}
        {sample && !firstRow && 'This list is empty. '}
        <Button variant="link" aria-label={`Change how ${listName(list)} is read`} onClick={() => setCorrecting(true)}>
          Change
        </Button>
      </p>
      {isCorrecting && (
        <ReadDialog
          name={listName(list)}
          subject={{ source, list: { ...list, column: undefined } }}
          read={header === sample?.header ? list.read : { ...list.read, header }}
          onSave={(read) => onChange({ ...list, read })}
          onClose={() => setCorrecting(false)}
        />
      )}
    </>
  );
}
