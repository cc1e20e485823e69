import type { ReactElement } from 'react';
import { usePrograms } from '../../api/stored.ts';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { Loading } from '../../ui/EmptyState.tsx';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { GroupField } from '../fields/GroupField.tsx';
import { OutputName } from '../fields/OutputName.tsx';
import type { FormProps } from '../step-input.ts';

const EXAMPLE = `{
  "Count pages": {
    "command": ["pdfinfo", "{1}"],
    "timeoutSeconds": 60
  }
}`;

export default function RunForm({ step, change }: FormProps<'run'>): ReactElement {
  const { data, error, refetch, isFetching } = usePrograms();
  const programs = data?.items ?? [];
  useGuess(step.program === '' && programs.length === 1 ? { program: programs[0].name } : undefined, change);
  if (!data) return error ? <ErrorNotice error={error} /> : <Loading />;
  if (programs.length === 0) {
    return (
      <>
        <ErrorNotice error={data.problem} />
        <p>
          No programs are allowed yet. For safety, Tidybatch runs only those that the owner of this computer has listed
          in this file:
        </p>
        <code className="options code-sample">{data.file}</code>
        <p>
          Ask them to write it like this. {'{1}'} stands for the file, and {'{2}'} for the second of a pair.
        </p>
        <code className="options code-sample">{EXAMPLE}</code>
        <Button busy={isFetching} onClick={() => refetch()}>
          Look again
        </Button>
      </>
    );
  }
  const chosen = programs.find(({ name }) => name === step.program);
  return (
    <>
      <Sentence>
        Run{' '}
        <SelectBlank
          label="Program"
          placeholder="choose a program…"
          value={step.program}
          options={programs.map(({ name }) => ({ value: name, label: name }))}
          onChange={(program) => change({ program })}
        />
      </Sentence>
      {chosen && <code className="options code-sample">{chosen.command.join(' ')}</code>}
      {!chosen && step.program && (
        <Notice tone="warning">“{step.program}” is not allowed on this computer. Choose another program.</Notice>
      )}
      <GroupField verb="On" ungrouped="each file" />
      <OutputName output={step.output} change={change} />
      <p className="hint">Nothing runs until you say so. Undo cannot take back what the program itself does.</p>
    </>
  );
}
