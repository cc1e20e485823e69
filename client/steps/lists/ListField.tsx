import './lists.css';
import { FileUp } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import type { ListUse } from '../../../shared/api/plans.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { Button, Spinner } from '../../ui/Button.tsx';
import { Sentence } from '../../ui/blanks.tsx';
import { ErrorNotice } from '../../ui/Notice.tsx';
import { ListColumn } from './ListColumn.tsx';
import { ListReading, listName } from './ListReading.tsx';
import { useListTarget } from './list-targets.ts';
import { isNoList } from './no-list.ts';
import { useListUpload } from './use-list-upload.ts';

const ListDialog = lazy(() => import('./ListDialog.tsx'));

interface ListFieldProps {
  /** Such as “list of terms”. */
  noun: string;
  list: List;
  use: ListUse | undefined;
  hasColumns?: boolean;
  /** Each entry is one cell, so a list of several columns is asked which. */
  asksColumn?: boolean;
  onChange(list: List): void;
  /** The sentence around the list's blank. */
  children(blank: ReactElement): ReactNode;
}

/** A sentence with a list in it. The list can be dropped on it, picked or pasted. */
export function ListField(props: ListFieldProps): ReactElement {
  const { noun, list, use, hasColumns = false, asksColumn, onChange, children } = props;
  const [isChoosing, setChoosing] = useState(false);
  const upload = useListUpload(onChange);
  const open = (): void => setChoosing(true);
  const name = isNoList(list) ? 'choose a list…' : listName(list);
  useListTarget({ noun, holds: isNoList(list) ? undefined : name, send: upload.send });
  const blank = (
    <button
      type="button"
      className="blank blank-button"
      aria-label={`The ${noun}: ${name}`}
      aria-haspopup="dialog"
      title={'path' in list ? list.path : undefined}
      data-empty={isNoList(list)}
      onClick={open}
    >
      {name}
    </button>
  );
  const choose = (chosen: List): void => {
    setChoosing(false);
    onChange(chosen);
  };
  return (
    <div className="list-field" {...upload.dropTarget}>
      <Sentence>{children(blank)}</Sentence>
      {asksColumn && <ListColumn noun={noun} list={list} onChange={onChange} />}
      {upload.isSending ? (
        <p className="cluster muted small" role="status">
          <Spinner /> Reading the list…
        </p>
      ) : isNoList(list) ? (
        <Button variant="quiet" className="list-drop small" icon={FileUp} onClick={open}>
          Drop, pick or paste the list
        </Button>
      ) : (
        <ListReading list={list} use={use} onChange={onChange} onChooseAgain={open} />
      )}
      <ErrorNotice error={upload.error} />
      {isChoosing && (
        <Suspense>
          <ListDialog
            title={`Choose the ${noun}`}
            list={list}
            hasColumns={hasColumns}
            onChoose={choose}
            onClose={() => setChoosing(false)}
          />
        </Suspense>
      )}
    </div>
  );
}
