import './glance.css';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { FileItem } from '../../../shared/api/plans.ts';
import { useGlance } from '../../api/examples.ts';
import { useWorkspace } from '../../steps/workspace-context.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Loading } from '../../ui/EmptyState.tsx';
import { baseName } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { ValueDialog } from '../fields/ValueDialog.tsx';
import { sourcePathOf } from '../NameRow.tsx';
import { Page } from './Page.tsx';
import { TypedValues } from './TypedValues.tsx';

interface FileGlanceProps {
  file: FileItem;
  /** Shows the file so many rows further down. */
  onStep(by: 1 | -1): void;
  onClose(): void;
}

/** The chosen file, beside the names. */
export default function FileGlance({ file, onStep, onClose }: FileGlanceProps): ReactElement {
  const { source, recipe } = useWorkspace();
  const path = sourcePathOf(file);
  const { data: glance, error } = useGlance({ source, path });
  const [phrase, setPhrase] = useState<string>();
  const canPick = recipe.steps.at(-1)?.op !== 'trash' && Boolean(glance?.lines.length);
  const isPhoto = /\.(jpe?g|png|gif|webp|heic)$/i.test(path);
  const lacking = file.problem ? Object.keys(recipe.fields ?? {}).filter((name) => !file.values?.[name]) : [];
  // In the list there is room only for the start of it.
  const remark =
    file.problem ?? file.warnings.at(0) ?? (glance?.problem?.code === 'not-text' ? undefined : glance?.problem);
  return (
    <section className="glance" aria-label="The chosen file" data-photo={isPhoto}>
      <div className="glance-heading">
        <strong className="ellipsis" title={path}>
          {baseName(path)}
        </strong>
        <IconButton label="Show the file above" icon={ChevronUp} onClick={() => onStep(-1)} />
        <IconButton label="Show the file below" icon={ChevronDown} onClick={() => onStep(1)} />
        <IconButton label="Hide the file" icon={X} onClick={onClose} />
      </div>
      <TypedValues path={path} values={file.values} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and a photo has nothing else to focus */}
      <div key={path} className="glance-body" tabIndex={0}>
        <ErrorNotice error={error} />
        {remark && <Notice tone="warning">{remark.message}</Notice>}
        {canPick && <p className="hint">Click a number, a date or a name to use it.</p>}
        {glance?.problem?.code === 'not-text' && <p className="hint">This kind of file cannot be shown here.</p>}
        {glance && <Page glance={glance} name={baseName(path)} onPick={canPick ? setPhrase : undefined} />}
        {!glance && !error && <Loading />}
      </div>
      {phrase && <ValueDialog {...{ path, phrase, lacking }} onClose={() => setPhrase(undefined)} />}
    </section>
  );
}
