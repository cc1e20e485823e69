import { ArrowRight, CircleAlert, Pencil, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { FileItem } from '../../shared/api/plans.ts';
import { fitted, markChanges, type Piece } from './mark-changes.ts';

interface NameRowProps {
  file: FileItem;
  ticked: boolean;
  isTyped: boolean;
  /** The characters that fit on a line. */
  lineLength: number;
  /** What to say of a file to which nothing happens. */
  unchangedWords: string;
  onTick(path: string, ticked: boolean): void;
  /** Without it, the new name cannot be edited. */
  onEdit?(file: FileItem): void;
}

/** The file that a row is about. A copy is listed under its new path. */
export const sourcePathOf = (file: FileItem): string => file.madeFrom ?? file.path;

export const newPathOf = (file: FileItem): string | undefined => (file.status === 'created' ? file.path : file.newPath);

/** The row shows both names already, and they would push the reason out of view. */
function withoutNames(message: string, path: string, newPath: string | undefined): string {
  if (!message.startsWith(`${path} `)) return message;
  return `It${message.slice(path.length)}`.replace(`become ${newPath},`, 'have this name,');
}

function Marked({ pieces, as: Mark }: { pieces: Piece[]; as: 'del' | 'ins' }): ReactElement {
  return <>{pieces.map(({ text, isChanged, at }) => (isChanged ? <Mark key={at}>{text}</Mark> : text))}</>;
}

// Comparing two names is the dearest part of scrolling, so only the rows that come into view do it.
export const NameRow = memo(function NameRow(props: NameRowProps): ReactElement {
  const { file, ticked, isTyped, lineLength, unchangedWords, onTick, onEdit } = props;
  const path = sourcePathOf(file);
  const newPath = ticked ? newPathOf(file) : undefined;
  const isDeleted = ticked && file.status === 'removed';
  const { before, after } = markChanges(path, newPath ?? path);
  const remark = ticked ? (file.problem ?? file.warnings.at(0)) : undefined;
  const room = remark ? lineLength : 2 * lineLength;
  const isBlocked = ticked && file.status === 'blocked';
  const words = isDeleted ? 'Will be deleted' : ticked ? unchangedWords : 'Left alone';
  const outcome = (
    <span className={newPath ? 'name-text' : 'name-text name-words'} title={newPath}>
      {newPath ? <Marked pieces={fitted(after, room)} as="ins" /> : words}
    </span>
  );
  const RemarkIcon = isBlocked ? CircleAlert : TriangleAlert;
  return (
    <div className="name-row" data-tone={isBlocked || isDeleted ? 'danger' : undefined}>
      <span className="name-before">
        <input
          type="checkbox"
          aria-label={path}
          checked={ticked}
          onChange={(event) => onTick(path, event.target.checked)}
        />
        <span className="name-text" title={path}>
          <Marked pieces={fitted(before, room)} as="del" />
        </span>
        {file.chosenBy && <span className="hint figure">entry {file.chosenBy.join(', ')}</span>}
      </span>
      <ArrowRight size={14} className="muted" aria-hidden />
      {onEdit ? (
        <button
          type="button"
          className="name-after"
          aria-label={`${newPath ?? words}. Type another name for ${path}`}
          onClick={() => onEdit(file)}
        >
          {outcome}
          {isTyped && <span className="hint figure">by hand</span>}
          <Pencil size={14} aria-hidden />
        </button>
      ) : (
        <span className="name-after">{outcome}</span>
      )}
      {remark && (
        <span className="name-remark small" title={remark.message}>
          <RemarkIcon size={14} aria-hidden />
          <span className="ellipsis">{withoutNames(remark.message, path, newPath)}</span>
        </span>
      )}
    </div>
  );
});
