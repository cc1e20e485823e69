import './FinishBar.css';
import { type ReactElement, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { Op } from '../../shared/recipe/recipe.ts';
import { changedCount, workedOn } from '../preview/summary-words.ts';
import type { InHand } from '../recipes/reusable.ts';
import { SaveRecipeDialog } from '../recipes/SaveRecipeDialog.tsx';
import { Button } from '../ui/Button.tsx';
import { baseName } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import type { FreshnessCheck } from '../workspace/use-freshness.ts';
import { ApplyDialog, type Applying } from './ApplyDialog.tsx';
import { applyWords } from './apply-words.ts';
import { DownloadButton } from './DownloadButton.tsx';
import { SaveCopies } from './SaveCopies.tsx';
import type { Told } from './told.ts';

interface FinishBarProps extends InHand {
  /** Only a finished preview of the present recipe. Without one, nothing can be applied. */
  job?: Job;
  missing?: string;
  currentFile?: FileItem;
  told?: Told;
  tell(told: Told): void;
  freshness: FreshnessCheck;
}

const IN_FOLDER = 'This is only a preview. After applying it, you can still undo.';
const PROGRAM = 'This is only a preview. What the program does cannot be undone.';
const DROPPED = 'These are copies, so your originals cannot change. To change them in place, choose their folder.';
const NEEDS_FOLDER =
  'These files are only copies. To do this to the real ones, choose their folder under “Use other files”.';

function reassurance(isFolder: boolean, last: Op): string {
  if (isFolder) return last === 'run' ? PROGRAM : IN_FOLDER;
  return last === 'trash' ? NEEDS_FOLDER : DROPPED;
}

export function FinishBar(props: FinishBarProps): ReactElement {
  const { source, recipe, files, job, missing, currentFile, told, tell, freshness } = props;
  // A dialog goes with the job that it was opened for: that is the one the person agrees to.
  const [dialog, setDialog] = useState<{ kind: 'replace' | 'copy'; job: Job } | { kind: 'recipe' }>();
  const close = (): void => setDialog(undefined);

  const summary = job?.summary;
  const folder = 'folder' in source ? source.folder : undefined;
  const last = recipe.steps[recipe.steps.length - 1].op;
  const hasResults = last !== 'trash' && recipe.select?.kind !== 'folders';
  // A program works on the files themselves, so offering copies of a folder would mislead.
  const savesCopies = hasResults && !(last === 'run' && folder);
  const copiesTo = savesCopies ? job?.chore?.copiesTo : undefined;
  const usable = summary && workedOn(summary) > 0 ? job : undefined;
  const { label, effect } = applyWords(recipe, summary);
  const applying: Omit<Applying, 'job'> = {
    onClose: close,
    onOutdated: ({ message }) => freshness.onOutdated(`Nothing was changed. ${message}`),
  };

  return (
    <section className="finish-bar" aria-label="Finish">
      <div className="finish-bar-words muted">
        {told ? <Notice tone={told.tone}>{told.text}</Notice> : reassurance(folder !== undefined, last)}
      </div>
      <div className="cluster">
        <Button variant="quiet" disabled={missing !== undefined} onClick={() => setDialog({ kind: 'recipe' })}>
          Save as recipe
        </Button>
        {savesCopies && (
          <Button
            variant={copiesTo ? 'primary' : 'secondary'}
            disabled={!usable}
            onClick={() => usable && setDialog({ kind: 'copy', job: usable })}
          >
            {copiesTo ? `Save copies to ${baseName(copiesTo)}` : 'Save copies to…'}
          </Button>
        )}
        {hasResults && last !== 'run' && (
          <DownloadButton
            job={usable}
            currentFile={currentFile}
            variant={folder ? 'secondary' : 'primary'}
            onTell={tell}
            freshness={freshness}
          />
        )}
        {folder && (
          <Button
            variant={copiesTo ? 'secondary' : 'primary'}
            disabled={!summary || changedCount(summary) === 0}
            onClick={() => job && setDialog({ kind: 'replace', job })}
          >
            {label}
          </Button>
        )}
      </div>
      {dialog?.kind === 'replace' && dialog.job.id === job?.id && (
        <ApplyDialog {...applying} job={dialog.job} label={label} request={{ mode: 'replace' }}>
          <li>
            This happens in {folder}. {effect}
          </li>
        </ApplyDialog>
      )}
      {dialog?.kind === 'copy' && dialog.job.id === job?.id && <SaveCopies {...applying} job={dialog.job} />}
      {dialog?.kind === 'recipe' && (
        <SaveRecipeDialog
          source={source}
          recipe={recipe}
          files={files}
          job={job}
          onSaved={(name) => tell({ tone: 'success', text: `Saved as “${name}”. You will find it under Recipes.` })}
          onClose={close}
        />
      )}
    </section>
  );
}
