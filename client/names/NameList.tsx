import { type ReactElement, useCallback } from 'react';
import type { FileItem, FilesPage } from '../../shared/api/plans.ts';
import type { PagedItems } from '../api/paged.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { WindowedList } from '../ui/WindowedList.tsx';
import { CopyRow } from './CopyRow.tsx';
import type { ShownFile } from './glance/use-shown-file.ts';
import { NameRow, sourcePathOf } from './NameRow.tsx';
import { isTicked, renameOf, withTick } from './rename-edits.ts';

const ROW_HEIGHT = 44;

interface NameListProps {
  files: PagedItems<FileItem, FilesPage>;
  shown: ShownFile;
  lineLength: number;
  onEdit(file: FileItem): void;
}

export function Headings(): ReactElement {
  const { recipe } = useWorkspace();
  const rename = renameOf(recipe);
  return recipe.select?.copies && !rename ? (
    <div className="copy-row name-headings small" aria-hidden>
      <span>This one stays</span>
      <span>Its exact copies</span>
    </div>
  ) : (
    <div className="name-row name-headings small" aria-hidden>
      <span>Now</span>
      <span />
      <span className="ellipsis">Afterwards {rename && <span className="muted">· click to change</span>}</span>
    </div>
  );
}

export function NameList({ files, shown, lineLength, onEdit }: NameListProps): ReactElement {
  const { recipe, onChange, job } = useWorkspace();
  const rename = renameOf(recipe);
  const unchangedWords = rename ? 'Keeps its name' : job ? 'Stays where it is' : 'No folder chosen yet';
  const onTick = useCallback(
    (path: string, ticked: boolean) => onChange(withTick(recipe, path, ticked)),
    [recipe, onChange],
  );
  const renderRow = (index: number): ReactElement | undefined => {
    const file = files.itemAt(index);
    if (!file) return undefined;
    const path = sourcePathOf(file);
    const row = { file, onTick, ticked: isTicked(recipe, path) };
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/noStaticElementInteractions: the keyboard has the focus, and “Show the file”
      <div
        className="names-item"
        aria-current={shown.file && sourcePathOf(shown.file) === path}
        onFocus={() => shown.follow(index)}
        onClick={({ target }) => !(target as Element).closest('input, button') && shown.open(index)}
      >
        {file.copyOf && !rename ? (
          <CopyRow
            {...row}
            copyOf={file.copyOf}
            startsGroup={files.itemAt(index - 1)?.copyOf?.path !== file.copyOf.path}
          />
        ) : (
          <NameRow
            {...row}
            {...{ lineLength, unchangedWords }}
            isTyped={Object.hasOwn(rename?.names ?? {}, path)}
            onEdit={rename && onEdit}
          />
        )}
      </div>
    );
  };
  return (
    <WindowedList
      className="names-list"
      label="Files"
      count={files.total}
      rowHeight={ROW_HEIGHT}
      renderRow={renderRow}
      onShow={files.show}
    />
  );
}
