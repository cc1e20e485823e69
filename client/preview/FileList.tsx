import './FileList.css';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import { usePagedFiles } from '../api/plans.ts';
import { Loading } from '../ui/EmptyState.tsx';
import { baseName, countOf, formatBytes, formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { WindowedList } from '../ui/WindowedList.tsx';
import { ONLY_INFORMS } from './FileNotes.tsx';

const ROW_HEIGHT = 34;
/** With more files than this, the list scrolls and can be searched. */
const FEW_FILES = 6;

interface FileListProps {
  job: Job | undefined;
  currentPath?: string;
  onChoose(file: { path: string }): void;
}

function figureOf({ status, problem, rowsIn, rowsOut, rowsEdited, bytes }: FileItem, isCounted: boolean): ReactNode {
  if (status === 'blocked') return 'Problem';
  if (status === 'skipped') return problem?.code === 'is-list' ? 'The list' : 'Left out';
  if (status === 'removed') return 'Deleted';
  if (!isCounted) return '…';
  if (rowsOut === undefined) return status === 'created' ? 'New' : formatBytes(bytes);
  if (rowsIn === undefined) return `${status === 'created' ? 'New, ' : ''}${countOf(rowsOut, 'row')}`;
  if (rowsIn === rowsOut) return rowsEdited ? `${formatNumber(rowsEdited)} edited` : countOf(rowsOut, 'row');
  return (
    <>
      {rowsIn === null ? '…' : formatNumber(rowsIn)} <span aria-hidden>→</span>
      <span className="visually-hidden">rows become</span> {formatNumber(rowsOut)}
    </>
  );
}

/** The files of a job with their rows before and after, those with problems on top. */
export function FileList({ job, currentPath, onChoose }: FileListProps): ReactElement {
  const [typed, setTyped] = useState('');
  const search = useDebounced(typed.trim(), 150) || undefined;
  const { page, total, itemAt, show, error } = usePagedFiles(job, { order: 'attention', search });

  const renderRow = (index: number): ReactNode => {
    const file = itemAt(index);
    if (!file) return null;
    const { path, status, warnings } = file;
    const name = file.sheetOf ? path.slice(file.sheetOf.length + 1) : baseName(path);
    const isWarned = warnings.some(({ code }) => !ONLY_INFORMS.includes(code));
    return (
      <button
        type="button"
        className="file-row"
        data-status={status}
        aria-current={path === currentPath}
        title={path}
        data-sheet={file.sheetOf !== undefined}
        onClick={() => onChoose({ path })}
      >
        {status === 'blocked' && <CircleAlert size={15} aria-hidden />}
        {status !== 'blocked' && isWarned && <TriangleAlert size={15} role="img" aria-label="Has a warning" />}
        <span className="file-row-name">
          {path !== name && !file.sheetOf && <span className="ellipsis muted">{path.slice(0, -name.length)}</span>}
          <span className="ellipsis">{name}</span>
        </span>
        <span className="figure">{figureOf(file, job?.state !== 'running')}</span>
      </button>
    );
  };
  if (error) return <ErrorNotice error={error} />;
  if (!page) return <Loading>Looking at the files…</Loading>;
  return (
    <>
      {(total > FEW_FILES || typed || search) && (
        <input
          className="input file-search"
          type="search"
          aria-label="Find a file"
          placeholder="Find a file"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      )}
      {total === 0 ? (
        <p className="file-list-empty muted" role="status">
          {search ? 'No file has that in its name.' : 'No files are chosen.'}
        </p>
      ) : (
        <WindowedList
          key={search}
          className="file-list"
          label="Files"
          count={total}
          rowHeight={ROW_HEIGHT}
          renderRow={renderRow}
          onShow={show}
        />
      )}
    </>
  );
}
