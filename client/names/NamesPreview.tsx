import './NamesPreview.css';
import { Eye, FileSearch } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import type { FileItem, FilesQuery } from '../../shared/api/plans.ts';
import { usePagedFiles } from '../api/plans.ts';
import { WorkspaceContext } from '../steps/workspace-context.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState, Loading } from '../ui/EmptyState.tsx';
import { baseName, formatList, formatNumber } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { useShownFile } from './glance/use-shown-file.ts';
import { NameDialog } from './NameDialog.tsx';
import { Headings, NameList } from './NameList.tsx';
import { newPathOf, sourcePathOf } from './NameRow.tsx';
import { renameOf, withTick } from './rename-edits.ts';
import { useLineLength } from './use-line-length.ts';

type Show = FilesQuery['show'];

const FileGlance = lazy(() => import('./glance/FileGlance.tsx'));

const SEARCH_MS = 200;
const MOST_NAMED = 3;
const NOTHING: Record<Show, string> = { all: 'No files', changes: 'No file changes', problems: 'No problems' };

/** Every file's name before and after, for a recipe that renames, moves, copies or deletes. */
export function NamesPreview(workspace: WorkspaceProps): ReactElement {
  const { recipe } = workspace;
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
  const areFolders = recipe.select?.kind === 'folders';
  const view = `${show} ${search} ${JSON.stringify(recipe.select)}`;
  const shown = useShownFile(files, view, !recipe.select?.copies && recipe.steps.at(-1)?.op !== 'trash');

  const counts = job?.summary?.files;
  const counted = (label: string, count?: number): string =>
    count === undefined ? label : `${label} (${formatNumber(count)})`;
  const tabs: { value: Show; label: string }[] = [
    { value: 'all', label: counted(areFolders ? 'All folders' : 'All files', job?.summary?.selected.files) },
    { value: 'changes', label: counted('Changes', counts && counts.changed + counts.created + counts.removed) },
    { value: 'problems', label: counted('Problems', counts && problems) },
  ];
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
      <section className="names-preview card" aria-label="Names before and after">
        <Tabs
          label="Files to show"
          tabs={copies ? tabs.slice(1) : tabs}
          value={show}
          onChange={setTab}
          tools={
            <span className="names-tools">
              {!shown.file && !areFolders && files.total > 0 && (
                <IconButton label="Show the file" icon={Eye} onClick={() => shown.open()} />
              )}
              {searchBox}
            </span>
          }
        >
          <div className="names-beside">
            <div ref={measured} className="names-rows">
              <Headings />
              <ErrorNotice error={files.error} />
              {files.total > 0 && (
                <NameList key={`${show} ${search}`} {...{ files, shown, lineLength }} onEdit={setEditing} />
              )}
              {files.page?.total === 0 && (
                <EmptyState icon={FileSearch} title={search ? `No name holds “${search}”` : NOTHING[show]} />
              )}
              {!files.page && !files.error && <Loading />}
            </div>
            {shown.file && (
              <Suspense>
                <FileGlance file={shown.file} onStep={shown.step} onClose={shown.close} />
              </Suspense>
            )}
          </div>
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
