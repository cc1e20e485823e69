import '../lists/lists.css';
import { FileUp } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { fitted } from '../../../shared/matching/fit-template.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { Button } from '../../ui/Button.tsx';
import { formatList } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { findChoice } from '../columns/column-choices.ts';
import { useColumns } from '../columns/use-columns.ts';
import { Options } from '../controls/Options.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { NO_LIST } from '../lists/no-list.ts';
import { useListSample } from '../lists/use-list-sample.ts';
import { useListUpload } from '../lists/use-list-upload.ts';
import { WriteFields } from '../save-as/WriteFields.tsx';
import { writeWords } from '../save-as/write-choices.ts';
import type { FormProps } from '../step-input.ts';
import { WantedColumns } from './WantedColumns.tsx';

const ListDialog = lazy(() => import('../lists/ListDialog.tsx'));
const MOST_NAMED = 6;

export default function TemplateForm({ step, change }: FormProps<'template'>): ReactElement {
  const { name, write } = step;
  const columns = useColumns();
  const [isChoosing, setChoosing] = useState(false);
  // The step holds all that it needs of the file, so the file is read once and then let go.
  const [file, setFile] = useState<List>(NO_LIST);
  const choose = (list: List): void => {
    setChoosing(false);
    setFile({ ...list, read: { ...list.read, header: true } });
  };
  const upload = useListUpload(choose);
  const sample = useListSample(file);
  const read = file === NO_LIST ? undefined : sample.data;
  const isUsable = read && read.columns.length > 0 && columns.isKnown;
  useGuess(
    isUsable ? fitted('path' in file ? file.path : 'that was pasted', read, columns.choices, step.columns) : undefined,
    (fields) => {
      setFile(NO_LIST);
      change(fields);
    },
  );
  const used = step.columns.map(({ column }) => column);
  const usedChoices = used.map((column) => column && findChoice(columns.choices, column));
  const leftOut = columns.choices.filter((choice) => !usedChoices.includes(choice)).map(({ label }) => label);
  return (
    <div className="list-field form" {...upload.dropTarget}>
      {step.columns.length === 0 ? (
        <>
          <p className="hint">The template is the empty or sample file that the other system gives you.</p>
          <Button variant="quiet" className="list-drop small" icon={FileUp} onClick={() => setChoosing(true)}>
            Drop or pick the template
          </Button>
        </>
      ) : (
        <>
          <p className="hint">
            Check what goes under each heading of the template{name && ` ${name}`}.{' '}
            <Button variant="link" onClick={() => setChoosing(true)}>
              Use another
            </Button>
          </p>
          <WantedColumns wanted={step.columns} columns={columns} onChange={(wanted) => change({ columns: wanted })} />
          <MissingColumns columns={columns} used={used} />
          {leftOut.length > 0 && (
            <p className="hint">Left out: {formatList(leftOut.slice(0, MOST_NAMED), leftOut.length)}.</p>
          )}
          <Options summary={write ? `Saved ${writeWords(write)}.` : 'Each file keeps its own format.'} inUse={false}>
            <WriteFields write={write ?? {}} change={(fields) => change({ write: { ...write, ...fields } })} />
          </Options>
        </>
      )}
      <ErrorNotice error={upload.error ?? (file === NO_LIST ? undefined : (sample.error ?? read?.problem))} />
      {read?.columns.length === 0 && !read.problem && (
        <Notice tone="warning">That file has no headings. Choose another.</Notice>
      )}
      {isChoosing && (
        <Suspense>
          <ListDialog
            title="Choose the template"
            list={NO_LIST}
            hasColumns
            onChoose={choose}
            onClose={() => setChoosing(false)}
          />
        </Suspense>
      )}
    </div>
  );
}
