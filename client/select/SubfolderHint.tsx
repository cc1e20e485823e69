import type { ReactElement } from 'react';
import { isTableName } from '../../shared/table-names.ts';
import { useFolder } from '../api/sources.ts';
import { Button } from '../ui/Button.tsx';
import { countOf } from '../ui/format.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { withSelect } from './with-select.ts';

/** For a folder whose own files are probably not the ones that are meant. */
export function SubfolderHint({ source, recipe, onChange }: WorkspaceProps): ReactElement | null {
  return 'folder' in source &&
    !recipe.select?.subfolders &&
    !recipe.select?.paths &&
    recipe.select?.kind !== 'folders' ? (
    <InFolder folder={source.folder} recipe={recipe} onChange={onChange} />
  ) : null;
}

function InFolder({
  folder,
  recipe,
  onChange,
}: { folder: string } & Pick<WorkspaceProps, 'recipe' | 'onChange'>): ReactElement | null {
  const { folders = [], files = [] } = useFolder(folder).data ?? {};
  if (folders.length === 0 || files.some(({ name }) => isTableName(name) && !/\.txt$/i.test(name))) return null;
  return (
    <p className="hint files-left-out">
      Files in {countOf(folders.length, 'subfolder')} are not included.{' '}
      <Button variant="link" onClick={() => onChange(withSelect(recipe, { subfolders: true }))}>
        Include them
      </Button>
    </p>
  );
}
