import { type ReactElement, useState } from 'react';
import { LIMITS } from '../../shared/limits.ts';
import { loose } from '../../shared/loose.ts';
import { useSourcePaths } from '../steps/source-files.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Loading } from '../ui/EmptyState.tsx';
import { formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { WindowedList } from '../ui/WindowedList.tsx';
import { useSelect } from './use-select.ts';

const MOST_WITHOUT_SEARCH = 6;

export function TickedFiles({ field }: { field: 'paths' | 'except' }): ReactElement {
  const [select, change] = useSelect();
  const [search, setSearch] = useState('');
  const { data, error } = useSourcePaths('all');
  const ticked = select[field] ?? [];
  const all = [...new Set([...(data ?? []), ...ticked])];
  const found = all.filter((path) => loose(path).includes(loose(search)));
  const label = field === 'paths' ? 'Only the ticked files' : 'Leave out the ticked files';
  const tick = (path: string, checked: boolean): void => {
    change({ [field]: checked ? [...ticked, path] : ticked.filter((other) => other !== path) });
  };
  const renderRow = (index: number): ReactElement => (
    <Checkbox checked={ticked.includes(found[index])} onChange={(checked) => tick(found[index], checked)}>
      {found[index]}
    </Checkbox>
  );
  return (
    <>
      <p className="ticked-files-heading">
        {label} ({formatNumber(ticked.length)})
      </p>
      {all.length > MOST_WITHOUT_SEARCH && (
        <input
          className="input"
          aria-label="Search the files"
          placeholder="Type to search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <ErrorNotice error={error} />
      {!data && !error && <Loading />}
      <WindowedList className="ticked-files" label={label} count={found.length} rowHeight={28} renderRow={renderRow} />
      {data?.length === LIMITS.pageItems && (
        <p className="hint">
          The first {formatNumber(data.length)} files are listed. Pick others by name or from a list.
        </p>
      )}
    </>
  );
}
