import './Workspace.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { usePagedFiles } from '../api/plans.ts';
import { FinishBar } from '../finish/FinishBar.tsx';
import type { Told } from '../finish/told.ts';
import { FileList } from '../preview/FileList.tsx';
import { useChosenFile } from '../preview/use-chosen-file.ts';
import { RecipeCards } from '../recipes/RecipeCards.tsx';
import { withSavedRecipe } from '../recipes/reusable.ts';
import { SelectDialog } from '../select/SelectDialog.tsx';
import { Screen } from '../shell/Screen.tsx';
import { useSamples } from '../steps/columns/use-samples.ts';
import { JobChooser } from '../steps/JobChooser.tsx';
import { StepsPanel } from '../steps/StepsPanel.tsx';
import { SameColumnsQuestion } from '../steps/same-columns/SameColumnsQuestion.tsx';
import { DroppedFiles } from './DroppedFiles.tsx';
import { type Draft, rememberDraft } from './draft.ts';
import { FilesCard } from './FilesCard.tsx';
import { PreviewPane } from './PreviewPane.tsx';
import { listingOf, previewable } from './previewable.ts';
import type { WorkspaceProps } from './props.ts';
import { Suggestions } from './Suggestions.tsx';
import { SummaryCard } from './SummaryCard.tsx';
import { useFreshness } from './use-freshness.ts';
import { useLiveJob } from './use-live-job.ts';

export function Workspace({ draft }: { draft: Draft }): ReactElement {
  const { source } = draft;
  const [recipe, onChange] = useState(draft.recipe);
  const { recipe: complete, missing } = useMemo(() => previewable(recipe, source), [recipe, source]);
  const preview = useLiveJob(source, complete, draft.jobId);
  // A job of its own lists the files, so that the forms have them whatever becomes of the preview.
  const listing = useLiveJob(
    source,
    useMemo(() => listingOf(recipe), [recipe]),
  );

  const job = preview.shown;
  const stale = preview.stale || missing !== undefined;
  const items = usePagedFiles(listing.shown).page?.items;
  const files = useMemo(() => items?.filter(({ problem }) => problem?.code !== 'earlier-result') ?? [], [items]);
  const chosen = useChosenFile(job ?? listing.shown);
  const sourceFile =
    chosen.file?.status === 'created' ? chosen.file.madeFrom : (chosen.file?.sheetOf ?? chosen.file?.path);
  const samples = useSamples({ source, recipe, listing: listing.shown });
  const [isChoosingFiles, setChoosingFiles] = useState(false);
  const workspace: WorkspaceProps = {
    source,
    recipe,
    onChange,
    onChooseFiles: () => setChoosingFiles(true),
    job,
    stale,
    failedWith: preview.current?.error?.code,
    files,
    listing: listing.shown,
    samples,
    currentPath: sourceFile,
  };

  const jobId = preview.currentId;
  const addressId = jobId ?? job?.id ?? listing.currentId;
  useEffect(() => rememberDraft({ source, recipe, jobId }, addressId), [source, recipe, jobId, addressId]);

  const hasSteps = recipe.steps.length > 0;
  // Then the preview is itself the list of files.
  const isAboutNames = hasSteps && STEP_KINDS[recipe.steps[0].op] === 'file';
  // A partial preview knows only its first file.
  const listed = job && job.state !== 'running' ? job : listing.shown;
  const isReady = !stale && job?.state === 'ready';

  const [told, setTold] = useState<Told & { recipe: RecipeInput }>();
  const tell = (what: Told): void => setTold({ ...what, recipe });
  const freshness = useFreshness({ preview, listing, adoptedId: draft.jobId, tell });
  const summary = <SummaryCard preview={preview} missing={missing} workspace={workspace} />;
  return (
    <Screen title="Workspace" className="workspace">
      <h1 className="visually-hidden">Workspace</h1>
      <div className="workspace-columns">
        <div className="workspace-side">
          <FilesCard workspace={workspace} listing={listing}>
            {!isAboutNames && (
              <div data-stale={preview.stale}>
                <FileList job={listed} currentPath={chosen.file?.path} onChoose={chosen.choose} />
              </div>
            )}
          </FilesCard>
          {hasSteps && (
            <section className="workspace-part" aria-label="Steps">
              <h2 className="eyebrow">Steps</h2>
              <StepsPanel {...workspace} />
            </section>
          )}
          <Suggestions {...workspace} />
          {!hasSteps && <RecipeCards onChoose={(saved) => onChange(withSavedRecipe(workspace, saved.recipe))} />}
        </div>
        <div className="workspace-main">
          <SameColumnsQuestion {...workspace} failure={preview.error && summary} />
          {hasSteps ? (
            !preview.error && summary
          ) : (
            <section className="stack workspace-jobs" aria-label="Jobs">
              <h2 className="headline">What would you like to do?</h2>
              <JobChooser {...workspace} />
            </section>
          )}
          <PreviewPane workspace={workspace} chosen={chosen} />
        </div>
      </div>
      {isChoosingFiles && (
        <SelectDialog workspace={workspace} error={listing.error} onClose={() => setChoosingFiles(false)} />
      )}
      <DroppedFiles {...workspace} />
      {hasSteps && (
        <FinishBar
          source={source}
          recipe={recipe}
          files={files}
          job={isReady ? job : undefined}
          missing={missing}
          currentFile={chosen.file}
          told={told?.recipe === recipe ? told : undefined}
          tell={tell}
          freshness={freshness}
        />
      )}
    </Screen>
  );
}
