import './FilePreview.css';
import { type ReactElement, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { workbookOf } from '../../shared/sheet-paths.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { wasApplied } from '../api/jobs.ts';
import { fetchFirstRows, useInspection } from '../api/sources.ts';
import { FileReadDialog } from '../reading/FileReadDialog.tsx';
import { ReadingLine } from '../reading/ReadingLine.tsx';
import { readFor } from '../reading/read-for.ts';
import { describeReading } from '../reading/reading-words.ts';
import { NewFileView } from '../reports/NewFileView.tsx';
import { useRowsJob } from '../steps/columns/use-rows-job.ts';
import { mergeIn, placeFor } from '../steps/step-order.ts';
import { TextBlank } from '../ui/blanks.tsx';
import { Loading } from '../ui/EmptyState.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import type { RowPlace } from './DiffRow.tsx';
import { DiffTable } from './DiffTable.tsx';
import { FileNotes } from './FileNotes.tsx';
import { FileSample } from './FileSample.tsx';
import { FoundIn } from './FoundIn.tsx';
import { ColumnMenu } from './menu/ColumnMenu.tsx';
import { ResultTable } from './ResultTable.tsx';
import { RowTabs } from './RowTabs.tsx';
import { type OpenMenu, tableActions } from './table-actions.ts';

const TYPING_PAUSE_MS = 250;

interface FilePreviewProps {
  source: Source;
  recipe: RecipeInput;
  /** Without one, the file is shown as it is now. */
  job?: Job;
  file: FileItem;
  sought?: RowPlace;
  onGoTo(place: RowPlace | { path: string }): void;
  /** Lets the person work in the table, and correct how the file is read. */
  workspace?: WorkspaceProps;
}

/** `merged` is a combined file that no step follows, and `result` any other new file. */
type View = 'diff' | 'merged' | 'result' | 'sample';

function viewOf(job: Job | undefined, { status, reading, problem, combined, report }: FileItem): View {
  if (!job || problem) return 'sample';
  if (combined || (reading && STEP_KINDS[job.recipe.steps[0].op] === 'row')) return 'diff';
  if (status !== 'created') return 'sample';
  return report?.kind === 'merge' ? 'merged' : 'result';
}

/** Where a step goes that is to find the columns on show. */
function placeAfter({ steps }: RecipeInput, view: View, isCombined: boolean): number {
  const merge = mergeIn(steps);
  if (view === 'sample') return merge?.index === 0 ? 1 : 0;
  return merge && !isCombined ? merge.index + 1 : placeFor(steps, 'correct').index;
}

/** One file of a job: how it was read, what to know about it, and its rows. */
export function FilePreview({ source, recipe, job, file, sought, onGoTo, workspace }: FilePreviewProps): ReactElement {
  const [isCorrecting, setCorrecting] = useState(false);
  const [menu, setMenu] = useState<OpenMenu>();
  const [typed, setTyped] = useState('');
  const settled = useDebounced(typed.trim(), TYPING_PAUSE_MS);
  const view = viewOf(job, file);
  const isNew = view === 'result' || view === 'merged' || file.combined === true;
  const isCombined = view === 'merged' || file.combined === true;
  const sourcePath = file.madeFrom ?? file.path;
  const inspection = useInspection(
    view === 'sample' ? { source, path: workbookOf(sourcePath), read: readFor(recipe, sourcePath) } : undefined,
  );
  const reading = file.reading ?? (inspection.data?.problem?.code === 'not-text' ? undefined : inspection.data);
  const canCorrect = workspace && !isNew && (reading || file.status === 'blocked');
  // The steps leave a list alone, so nothing can be done to its rows.
  const isWorkable = view !== 'result' && file.status !== 'skipped' && (view !== 'sample' || Boolean(reading));
  const canSearch = view !== 'sample' || (workspace && isWorkable);
  const search = canSearch && typed.trim() ? settled : '';

  const needsRows = view === 'sample' ? menu || search : view === 'merged' && menu;
  const beside = useRowsJob({ source, recipe }, needsRows ? (isCombined ? recipe.steps.length : 0) : undefined);
  const withRows = view === 'diff' ? job : beside.shown;
  const goTo = (place: RowPlace): void => {
    setTyped('');
    onGoTo(place);
  };
  const { path } = file;
  const onCorrected = (sheetRow: number): unknown => view !== 'diff' && onGoTo({ path, sheetRow });
  const actions =
    workspace && isWorkable
      ? tableActions(workspace, { path: isNew ? path : sourcePath, isCombined, onMenu: setMenu, onCorrected })
      : undefined;

  function rows(): ReactElement | undefined {
    if (view === 'sample' && search) {
      if (!withRows) return beside.error ? <ErrorNotice error={beside.error} /> : <Loading />;
      return (
        <DiffTable
          key={`${path} ${search}`}
          job={withRows}
          path={path}
          view={{ show: 'all', search }}
          actions={actions}
          onGoTo={goTo}
        />
      );
    }
    if (view === 'sample' || !job)
      return (
        <FileSample
          path={sourcePath}
          inspection={inspection}
          fetchRows={() => fetchFirstRows({ source, path: sourcePath, read: readFor(recipe, sourcePath) })}
          isExplained={file.problem !== undefined}
          actions={actions}
        />
      );
    if (view === 'diff')
      return <RowTabs job={job} file={file} sought={sought} search={search} actions={actions} onGoTo={goTo} />;
    if (view === 'merged' || search)
      return <ResultTable key={`${path} ${search}`} job={job} file={file} search={search} actions={actions} />;
    return <NewFileView key={path} job={job} file={file} />;
  }
  return (
    <section className="card file-preview" aria-label="The chosen file">
      <div className="file-preview-heading">
        <h2 className="ellipsis" title={path}>
          {path}
        </h2>
        {canCorrect ? (
          <ReadingLine reading={reading} onChange={() => setCorrecting(true)} />
        ) : (
          <span className="muted small">
            {isNew
              ? file.status === 'created'
                ? 'New file'
                : 'On the way to the new files, and not saved'
              : reading && describeReading(reading)}
          </span>
        )}
        {canSearch && (
          <TextBlank
            className="row-search"
            type="search"
            label="Search the rows"
            placeholder="Search the rows"
            maxLength={200}
            value={typed}
            onChange={setTyped}
          />
        )}
      </div>
      <FileNotes file={file} isApplied={wasApplied(job)} doubts={reading?.doubts ?? []} workspace={workspace} />
      {rows()}
      <FoundIn job={withRows} search={search} path={sourcePath} onChoose={onGoTo} />
      {menu && workspace && (
        <ColumnMenu
          key={menu.column}
          {...menu}
          workspace={workspace}
          index={placeAfter(recipe, view, isCombined)}
          job={withRows}
          error={beside.error}
          isCombined={isCombined}
          onFind={(text, where) => {
            setTyped(text);
            onGoTo({ path: where });
          }}
          onClose={() => setMenu((open) => (open === menu ? undefined : open))}
        />
      )}
      {isCorrecting && workspace && (
        <FileReadDialog
          source={source}
          recipe={recipe}
          path={sourcePath}
          onChange={workspace.onChange}
          onClose={() => setCorrecting(false)}
        />
      )}
    </section>
  );
}
