import { WandSparkles } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { Loading } from '../ui/EmptyState.tsx';
import { baseName } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { NameInput } from './NameInput.tsx';
import { withExtensionOf } from './typed-name.ts';
import { typicalPath } from './typical-path.ts';
import { useExamples } from './use-examples.ts';

/** Rename by example, for a step that has no rules yet. */
export function FirstExample({ stepIndex }: { stepIndex: number }): ReactElement | null {
  const { files, listing, recipe } = useWorkspace();
  const [typed, setTyped] = useState<{ path: string; name: string }>();
  const learning = useExamples(stepIndex);
  const path = typed?.path ?? typicalPath(files.map((file) => file.path));
  if (path === undefined)
    return listing?.summary?.selected.files === 0 ? null : <Loading>Looking at the names…</Loading>;
  const oldName = baseName(path);
  const name = withExtensionOf(oldName, typed?.name ?? oldName, recipe.select);
  const isNew = Boolean(typed?.name.trim()) && name !== oldName;
  return (
    <form
      className="form first-example"
      onSubmit={(event) => {
        event.preventDefault();
        if (isNew) learning.mutate({ example: { path, name } });
      }}
    >
      <NameInput
        label={`What should “${oldName}” be called?`}
        value={typed?.name ?? oldName}
        onChange={(text) => {
          setTyped({ path, name: text });
          learning.reset();
        }}
      />
      <Button type="submit" variant="primary" icon={WandSparkles} busy={learning.isPending} disabled={!isNew}>
        Preview the rest like this
      </Button>
      <ErrorNotice error={learning.error} />
      {learning.data === false && (
        <Notice tone="warning">
          Nothing general fits: that name comes neither from the old one nor from the file’s text, so the others would
          be made up. Click a name in the preview to type it for that file alone.
        </Notice>
      )}
    </form>
  );
}
