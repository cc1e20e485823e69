import { type ReactElement, useId, useState } from 'react';
import type { Problem } from '../../shared/problems.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { baseName, countOf } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { NameInput } from './NameInput.tsx';
import { type Rename, renameIndex, withTypedName } from './rename-edits.ts';
import { withExtensionOf } from './typed-name.ts';
import { examplesBehind, useExamples } from './use-examples.ts';

interface NameDialogProps {
  path: string;
  step: Rename;
  /** The name that the preview gives it. */
  proposed: string;
  /** What is wrong with that name. */
  problem?: Problem;
  onClose(): void;
}

/** Gives one file a name, for that file alone or as an example for all. */
export function NameDialog({ path, step, proposed, problem, onClose }: NameDialogProps): ReactElement {
  const { source, recipe, onChange } = useWorkspace();
  const index = renameIndex(recipe);
  const learning = useExamples(index);
  const group = useId();
  const earlier = examplesBehind(source, step.rules).filter((example) => example.path !== path);
  const hasOwnRules = step.rules.length > 0 && examplesBehind(source, step.rules).length === 0;
  const wasTyped = Object.hasOwn(step.names ?? {}, path);
  const [typed, setTyped] = useState(proposed);
  const [isExample, setExample] = useState(!hasOwnRules && !wasTyped);
  const name = withExtensionOf(baseName(path), typed, recipe.select);

  const setName = (own: string | undefined): void => {
    onChange(withTypedName(recipe, index, path, own));
    onClose();
  };
  const learn = (afresh: boolean): void =>
    learning.mutate({ example: { path, name }, afresh }, { onSuccess: (fits) => fits && onClose() });
  const actions = (
    <>
      {wasTyped && (
        <Button variant="quiet" onClick={() => setName(undefined)}>
          Follow the rules again
        </Button>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" busy={learning.isPending} disabled={typed.trim() === ''}>
        Update the preview
      </Button>
    </>
  );
  const effect = earlier.length > 0 ? `Together with your ${countOf(earlier.length, 'earlier example')}.` : undefined;
  return (
    <Dialog
      title="Type a new name"
      onClose={onClose}
      actions={actions}
      onSubmit={() => (isExample ? learn(false) : setName(name))}
    >
      {problem && <Notice tone="warning">{problem.message}</Notice>}
      <NameInput
        label={`What should “${baseName(path)}” be called?`}
        value={typed}
        onChange={(text) => {
          setTyped(text);
          learning.reset();
        }}
      />
      <fieldset className="form" aria-label="Which files this is for">
        <Checkbox
          radioGroup={group}
          checked={isExample}
          onChange={() => setExample(true)}
          hint={hasOwnRules ? 'This replaces the rules that you have now.' : effect}
        >
          Rename the other files the same way
        </Checkbox>
        <Checkbox radioGroup={group} checked={!isExample} onChange={() => setExample(false)}>
          Only this file
        </Checkbox>
      </fieldset>
      <ErrorNotice error={learning.error} />
      {isExample && learning.data === false && (
        <Notice tone="warning">
          Nothing general gives{' '}
          {earlier.length > 0 && !learning.variables.afresh ? 'both this name and your earlier ones' : 'that name'}.
          <span className="cluster">
            <Button variant="link" onClick={() => setName(name)}>
              Use it for this file only
            </Button>
            {earlier.length > 0 && !learning.variables.afresh && (
              <Button variant="link" onClick={() => learn(true)}>
                Start again from this example
              </Button>
            )}
          </span>
        </Notice>
      )}
    </Dialog>
  );
}
