import './NamesPreview.css';
import { FileSearch } from 'lucide-react';
import { type ReactElement, useCallback, useState } from 'react';
import type { FileItem, FilesQuery } from '../../shared/api/plans.ts';
import { usePagedFiles } from '../api/plans.ts';
import { WorkspaceContext } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { baseName, formatList, formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { WindowedList } from '../ui/WindowedList.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import { NameDialog } from './NameDialog.tsx';
import { NameRow, newPathOf, sourcePathOf } from './NameRow.tsx';
import { isTicked, renameOf, withTick } from './rename-edits.ts';
import { useLineLength } from './use-line-length.ts';

type Show = FilesQuery['show'];

const ROW_HEIGHT = 44;
const SEARCH_MS = 200;
const MOST_NAMED = 3;
const NOTHING: Record<Show, string> = { all: 'No files', changes: 'No file changes', problems: 'No problems' };

/** Every file's name before and after, for a recipe that renames, moves, copies or deletes. */
export function NamesPreview(workspace: WorkspaceProps): ReactElement {
  const { recipe, onChange } = workspace;
  const job = workspace.job ?? workspace.listing;
  const [chosenTab, setTab] = useState<Show>('all');
  const [typedSearch, setSearch] = useState('');
  const [editing, setEditing] = useState<FileItem>();
  const [lineLength, measured] = useLineLength();
  const search = useDebounced(typedSearch.trim(), SEARCH_MS) || undefined;
  // A copied file is in the plan twice, as itself and as its copy, and the copy's row shows both.
  const copies = job?.recipe.steps.some(({ op }) => op === 'copy') ?? false;
  const show = copies && chosenTab === 'all' ? 'changes' : chosenTab;
  const files = usePagedFiles(job, { show, search });
  const problems = usePagedFiles(job, { show: 'problems' }).total;
  const rename = renameOf(recipe);

  const unchangedWords = rename ? 'Keeps its name' : workspace.job ? 'Stays where it is' : 'Not decided yet';
  const counts = job?.summary?.files;
  const counted = (label: string, count?: number): string =>
    count === undefined ? label : `${label} (${formatNumber(count)})`;
  const tabs: { value: Show; label: string }[] = [
    { value: 'all', label: counted('All files', job?.summary?.selected.files) },
    { value: 'changes', label: counted('Changes', counts && counts.changed + counts.created + counts.removed) },
    { value: 'problems', label: counted('Problems', counts && problems) },
  ];
  const tick = useCallback(
    (path: string, ticked: boolean) => onChange(withTick(recipe, path, ticked)),
    [recipe, onChange],
  );
  const renderRow = (index: number): ReactElement | undefined => {
    const file = files.itemAt(index);
    return (
      file && (
        <NameRow
          file={file}
          lineLength={lineLength}
          ticked={isTicked(recipe, sourcePathOf(file))}
          isTyped={Object.hasOwn(rename?.names ?? {}, sourcePathOf(file))}
          unchangedWords={unchangedWords}
          onTick={tick}
          onEdit={rename && setEditing}
        />
      )
    );
  };
  const searchBox = (
    <input
      className="input names-search"
      type="search"
      aria-label="Search the names"
      placeholder="Search"
      value={typedSearch}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <WorkspaceContext value={workspace}>
      <section ref={measured} className="names-preview card" aria-label="Names before and after">
        <Tabs
          label="Files to show"
          tabs={copies ? tabs.slice(1) : tabs}
          value={show}
          onChange={setTab}
          tools={searchBox}
        >
          <div className="name-row name-headings small" aria-hidden>
            <span>Now</span>
            <span />
            <span>Afterwards {rename && <span className="muted">· click a name to change it</span>}</span>
          </div>
          <ErrorNotice error={files.error} />
          {files.total > 0 && (
            <WindowedList
              key={`${show} ${search}`}
              className="names-list"
              label="Files"
              count={files.total}
              rowHeight={ROW_HEIGHT}
              renderRow={renderRow}
              onShow={files.show}
            />
          )}
          {files.page?.total === 0 && (
            <EmptyState icon={FileSearch} title={search ? `No name holds “${search}”` : NOTHING[show]} />
          )}
          {!files.page && !files.error && <Loading />}
        </Tabs>
        <LeftOut {...workspace} />
      </section>
      {editing && rename && (
        <NameDialog
          path={sourcePathOf(editing)}
          step={rename}
          problem={editing.problem}
          proposed={baseName(newPathOf(editing) ?? editing.path)}
          onClose={() => setEditing(undefined)}
        />
      )}
    </WorkspaceContext>
  );
}

function LeftOut({ recipe, onChange }: WorkspaceProps): ReactElement | null {
  const paths = [...(recipe.select?.except ?? []), ...(renameOf(recipe)?.skip ?? [])];
  if (paths.length === 0) return null;
  const tickAll = (): void => onChange(paths.reduce((changed, path) => withTick(changed, path, true), recipe));
  return (
    <p className="names-left-out small" role="status">
      <span className="ellipsis">Left alone: {formatList(paths.slice(-MOST_NAMED).map(baseName), paths.length)}</span>
      <Button variant="link" className="figure" onClick={tickAll}>
        {paths.length === 1 ? 'Tick it again' : 'Tick them all again'}
      </Button>
    </p>
  );
}
