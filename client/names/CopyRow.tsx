import type { ReactElement } from 'react';
import type { FileItem } from '../../shared/api/plans.ts';
import { useSelect } from '../select/use-select.ts';
import { Button } from '../ui/Button.tsx';
import { countOf, formatBytes } from '../ui/format.ts';
import { newPathOf, sourcePathOf } from './NameRow.tsx';

interface CopyRowProps {
  file: FileItem;
  copyOf: NonNullable<FileItem['copyOf']>;
  startsGroup: boolean;
  ticked: boolean;
  onTick(path: string, ticked: boolean): void;
}

/** A copy, beside the file that stays. */
export function CopyRow({ file, copyOf, startsGroup, ticked, onTick }: CopyRowProps): ReactElement {
  const [{ keep = [] }, change] = useSelect();
  const path = sourcePathOf(file);
  const fate = file.status === 'removed' ? 'Will be deleted' : newPathOf(file) && `Goes to ${newPathOf(file)}`;
  return (
    <div className="copy-row" data-starts-group={startsGroup}>
      <span className={startsGroup ? 'copy-lines' : 'visually-hidden'}>
        <span className="ellipsis" title={copyOf.path}>
          {copyOf.path}
        </span>
        <span className="muted small ellipsis">
          {countOf(copyOf.copies, 'copy', 'copies')}, wasting {formatBytes(copyOf.copies * file.bytes)}
        </span>
      </span>
      <span className="name-before">
        <input
          type="checkbox"
          aria-label={path}
          checked={ticked}
          onChange={(event) => onTick(path, event.target.checked)}
        />
        <span className="copy-lines">
          <span className="ellipsis" title={path}>
            {path}
          </span>
          <span
            className="small ellipsis"
            data-is-bad={Boolean(file.problem) || file.status === 'removed'}
            title={file.problem?.message}
          >
            {file.problem?.message ?? fate}
          </span>
        </span>
        <Button
          variant="link"
          className="small figure"
          aria-label={`Keep ${path} instead`}
          onClick={() => change({ keep: [...keep.filter((other) => other !== copyOf.path), path] })}
        >
          Keep instead
        </Button>
      </span>
    </div>
  );
}
