import { OtherFormat } from './OtherFormat.tsx';
import './DownloadButton.css';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import type { IssuedTicket, Job } from '../../shared/api/jobs.ts';
import type { DownloadQuery, FileItem } from '../../shared/api/plans.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { download } from '../api/download.ts';
import { fetchFiles } from '../api/plans.ts';
import { BlockedFiles } from '../preview/BlockedFiles.tsx';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { baseName } from '../ui/format.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import type { FreshnessCheck } from '../workspace/use-freshness.ts';
import { downloadStarted, type Told } from './told.ts';

type Form = Pick<DownloadQuery, 'format' | 'typed' | 'delimiter' | 'encoding' | 'mark'>;

interface DownloadButtonProps {
  /** Undefined while there is nothing to download. */
  job: Job | undefined;
  currentFile?: FileItem;
  variant: 'primary' | 'secondary';
  onTell(told: Told): void;
  freshness: FreshnessCheck;
}

/** The path of a job's one result, which then needs no ZIP around it. */
async function onlyResult({ id, summary, recipe }: Job): Promise<string | undefined> {
  if (!summary) return undefined;
  const { changed, created, blocked } = summary.files;
  const leavesInputs = recipe.steps.some(({ op }) => STEP_KINDS[op] === 'output' || op === 'copy');
  if ((leavesInputs ? created : summary.selected.files - blocked) !== 1) return undefined;
  const { items } = await fetchFiles(id, changed + created > 0 ? { show: 'changes' } : { limit: 1000 });
  return items.find(({ problem }) => !problem)?.path;
}

async function downloadResults(job: Job, form?: Form): Promise<IssuedTicket> {
  return download(job.id, 'download', { path: await onlyResult(job), ...form });
}

/** Downloads the results as they are. Its arrow has the other formats, the removed rows and the report. */
export function DownloadButton({ job, currentFile, variant, onTell, freshness }: DownloadButtonProps): ReactElement {
  const [waiting, setWaiting] = useState<Form>();
  const [asksFormat, setAsksFormat] = useState(false);
  const heldBy = useRef<string>(undefined);
  const { mutate, mutateAsync, isPending } = useMutation({
    mutationFn: async (start: () => Promise<IssuedTicket>) => {
      const change = await freshness.findChange();
      // A log that grows all the time must not hold up the download for ever.
      heldBy.current = change === heldBy.current ? undefined : change;
      if (heldBy.current) freshness.onOutdated(heldBy.current);
      else onTell(downloadStarted(await start(), change));
    },
    onError: ({ message }) => onTell({ tone: 'error', text: message }),
  });
  const getResults = (form: Form = {}): void => {
    if (job?.summary?.files.blocked) setWaiting(form);
    else if (job) mutate(() => downloadResults(job, form));
  };

  const itemsFor = ({ id, recipe, summary }: Job): MenuItem[] => {
    const items: MenuItem[] = [];
    const offer = (label: string, hint: string, onChoose: () => void): void =>
      void items.push({ label, hint, onChoose });
    if (recipe.steps.some(({ op }) => STEP_KINDS[op] !== 'file')) {
      offer('As Excel', 'Real numbers and dates; codes keep their zeros', () =>
        getResults({ format: 'xlsx', typed: true }),
      );
      offer('As Excel, all text', 'Every cell just as it is written', () => getResults({ format: 'xlsx' }));
      offer('As CSV', 'Plain tables that any program reads', () => getResults({ format: 'csv' }));
      offer('As CSV with…', 'Another separator or encoding', () => setAsksFormat(true));
    }
    if (currentFile && ['changed', 'created'].includes(currentFile.status) && (summary?.selected.files ?? 0) > 1) {
      const { path, newPath = path } = currentFile;
      offer('Only this file', baseName(newPath), () => mutate(() => download(id, 'download', { path })));
    }
    if (summary?.steps.some(({ removed }) => removed !== 0)) {
      offer('Removed rows', 'Each with the reason why', () => mutate(() => download(id, 'removed')));
    }
    if (summary?.steps.some(({ flagged }) => flagged)) {
      offer('Rows to check', 'Those with no match, or a cell that could not be read', () =>
        mutate(() => download(id, 'flagged')),
      );
    }
    offer('Report', 'What happens to each file', () => mutate(() => download(id, 'report')));
    return items;
  };

  return (
    <div className="download-button">
      <Button variant={variant} icon={Download} disabled={!job} busy={isPending} onClick={() => getResults()}>
        Download
      </Button>
      <Menu label="More downloads" variant={variant} disabled={!job} items={job ? itemsFor(job) : []} />
      {asksFormat && (
        <OtherFormat
          onChoose={(write) => getResults({ format: 'csv', ...write })}
          onClose={() => setAsksFormat(false)}
        />
      )}
      {waiting && job && (
        <ConfirmDialog
          title="Download without some files?"
          confirmLabel="Download the rest"
          onConfirm={() => mutateAsync(() => downloadResults(job, waiting))}
          onClose={() => setWaiting(undefined)}
        >
          <BlockedFiles job={job} most={20} />
        </ConfirmDialog>
      )}
    </div>
  );
}
