import './ReadDialog.css';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { InspectListRequest, InspectRequest } from '../../shared/api/sources.ts';
import type { Read } from '../../shared/recipe/read.ts';
import { useInspection, useListInspection } from '../api/sources.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Loading } from '../ui/EmptyState.tsx';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { ReadFields } from './ReadFields.tsx';
import { SampleTable } from './SampleTable.tsx';

interface ReadDialogProps {
  name: string;
  /** A file of the source, or a list. */
  subject: Omit<InspectRequest, 'read'> | InspectListRequest;
  /** The corrections so far. Whatever is not corrected goes on being detected. */
  read: Read | undefined;
  onSave(read: Read): void;
  onClose(): void;
  /** Shown under the sample. */
  children?: ReactNode;
}

export function ReadDialog({ name, subject, read: saved, onSave, onClose, children }: ReadDialogProps): ReactElement {
  const [read, setRead] = useState<Read>(saved ?? {});
  const [atEnd, setAtEnd] = useState(false);
  const ofFile = useInspection('path' in subject ? { ...subject, read, withEnd: true } : undefined);
  const ofList = useListInspection('list' in subject ? { ...subject, list: { ...subject.list, read } } : undefined);
  const { data, error } = 'path' in subject ? ofFile : ofList;
  const latest = useRef(data);
  latest.current = data ?? latest.current;
  const inspection = latest.current;

  const actions = (
    <>
      <Button variant="quiet" disabled={Object.keys(read).length === 0} onClick={() => setRead({})}>
        Let Tidybatch work it out
      </Button>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit">
        Read it this way
      </Button>
    </>
  );
  const correct = (correction: Read): void => {
    setRead({ ...read, ...correction });
    setAtEnd('footerRows' in correction);
  };
  const mayBeWrapped =
    inspection?.format === 'table' && inspection.rows.every((cells) => cells.length === 1 && /[,;\t|]/.test(cells[0]));
  const save = (): void => {
    onSave(read);
    onClose();
  };
  return (
    <Dialog title={`How ${name} is read`} onClose={onClose} onSubmit={save} actions={actions} wide>
      <p className="muted">Adjust these until the rows below look right. This never changes the file itself.</p>
      <ReadFields
        shown={{ ...inspection, ...read }}
        onChange={correct}
        isList={'list' in subject}
        mayBeWrapped={mayBeWrapped}
      />
      <ErrorNotice error={error ?? data?.problem} />
      {data?.doubts.map((doubt) => (
        <Notice key={doubt} tone="warning">
          {doubt}
        </Notice>
      ))}
      <div className="read-sample card" aria-busy={!data && !error}>
        {inspection ? (
          <SampleTable key={String(atEnd)} label="Sample rows" inspection={inspection} atEnd={atEnd} />
        ) : (
          !error && <Loading />
        )}
      </div>
      <div className="read-foot">
        {children}
        {inspection?.end && (
          <Button variant="link" onClick={() => setAtEnd(!atEnd)}>
            {atEnd ? 'Show the first rows' : 'Show the last rows'}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
