import { type ReactElement, useState } from 'react';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { baseName } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { NameDialog } from './NameDialog.tsx';
import type { Rename } from './rename-edits.ts';
import { questionBehind, useExamples } from './use-examples.ts';

interface OpenQuestionProps {
  step: Rename;
  stepIndex: number;
}

/** Asks about a file whose name the examples do not settle. */
export function OpenQuestion({ step, stepIndex }: OpenQuestionProps): ReactElement | null {
  const { source } = useWorkspace();
  const learning = useExamples(stepIndex);
  const [isTyping, setTyping] = useState(false);
  const ask = step.guess && questionBehind(source, step.rules);
  if (!ask) return null;
  const { path, names } = ask;
  return (
    <Notice tone="warning">
      <fieldset className="form open-question">
        <legend>
          Some names are a guess. What should <strong>{baseName(path)}</strong> be called?
        </legend>
        {names.map((name) => (
          <Button key={name} busy={learning.isPending} onClick={() => learning.mutate({ example: { path, name } })}>
            {name}
          </Button>
        ))}
        <Button variant="link" onClick={() => setTyping(true)}>
          Something else…
        </Button>
        <ErrorNotice error={learning.error} />
      </fieldset>
      {isTyping && <NameDialog path={path} step={step} proposed={names[0]} onClose={() => setTyping(false)} />}
    </Notice>
  );
}
