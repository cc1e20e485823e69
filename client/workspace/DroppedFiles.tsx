import { FilePlus2, Files, ListChecks, UserMinus } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { isTableName } from '../../shared/table-names.ts';
import type { NamedFile } from '../api/upload.ts';
import { reusable } from '../recipes/reusable.ts';
import { withSelect } from '../select/with-select.ts';
import { useFileDrop } from '../sources/use-file-drop.ts';
import { useUpload } from '../sources/use-upload.ts';
import { newStep } from '../steps/catalog.ts';
import { Option, OptionList } from '../steps/controls/OptionList.tsx';
import { listTargets } from '../steps/lists/list-targets.ts';
import { useListUpload } from '../steps/lists/use-list-upload.ts';
import { addStep } from '../steps/step-order.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { filesOfDrop } from '../ui/dropped-files.ts';
import { countOf } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { draftFor, openWorkspace } from './draft.ts';
import type { WorkspaceProps } from './props.ts';

const asList = (files: NamedFile[]): File[] | undefined =>
  files.length === 1 && isTableName(files[0].path) ? [files[0].file] : undefined;

/** Takes files that are dropped anywhere on the workspace: as the list that a step waits for, or else by asking. */
export function DroppedFiles(workspace: WorkspaceProps): ReactElement {
  const page = useRef<HTMLDivElement>(null);
  const [dropped, setDropped] = useState<NamedFile[] | Error>();
  const take = (files: NamedFile[]): void => {
    const [waiting, another] = listTargets().filter(({ holds }) => !holds);
    const list = asList(files);
    if (list && waiting && !another) waiting.send(list);
    else setDropped(files);
  };
  useFileDrop(page, (transfer) => filesOfDrop(transfer).then(take, setDropped));
  const close = (): void => setDropped(undefined);
  return (
    <div ref={page}>
      {dropped instanceof Error && (
        <Dialog title="That could not be read" onClose={close}>
          <ErrorNotice error={dropped} />
        </Dialog>
      )}
      {Array.isArray(dropped) && <WhatFor files={dropped} workspace={workspace} onClose={close} />}
    </div>
  );
}

function WhatFor({
  files,
  workspace,
  onClose,
}: {
  files: NamedFile[];
  workspace: WorkspaceProps;
  onClose(): void;
}): ReactElement {
  const { source, recipe, onChange } = workspace;
  const beside = 'upload' in source ? source.upload : undefined;
  const adding = useUpload((chosen) => {
    const paths = recipe.select?.paths && [...new Set([...recipe.select.paths, ...files.map(({ path }) => path)])];
    openWorkspace(draftFor({ ...chosen, top: '' }, withSelect(recipe, { paths })));
  }, beside);
  const replacing = useUpload((chosen) => openWorkspace(draftFor(chosen, reusable(workspace))));
  const suppressing = useListUpload((list) => {
    onChange(addStep(recipe, { ...newStep('suppress'), list }));
    onClose();
  });
  const list = asList(files);
  const [name, them] = files.length === 1 ? [files[0].path, 'it'] : [countOf(files.length, 'file'), 'them'];
  const progress = adding.progress ?? replacing.progress;
  return (
    <Dialog title={`What would you like to do with ${name}?`} onClose={onClose}>
      {progress ? (
        <ProgressBar {...progress} />
      ) : (
        <OptionList label="Uses">
          {beside && (
            <Option
              icon={FilePlus2}
              title={`Add ${them} to the files`}
              hint="A file of the same name is replaced"
              onChoose={() => adding.start(files)}
            />
          )}
          {list &&
            listTargets().map(({ noun, holds, send }, index) => (
              <Option
                // biome-ignore lint/suspicious/noArrayIndexKey: two steps may hold the same list
                key={index}
                icon={ListChecks}
                title={`Use it as the ${noun}`}
                hint={holds && `In place of ${holds}`}
                onChoose={() => {
                  send(list);
                  onClose();
                }}
              />
            ))}
          {list && (
            <Option
              icon={UserMinus}
              title="Remove the people on it"
              hint="Adds a step"
              onChoose={() => suppressing.send(list)}
            />
          )}
          <Option
            icon={Files}
            title={`Work on ${them} instead`}
            hint="With the same steps"
            onChoose={() => replacing.start(files)}
          />
        </OptionList>
      )}
      {!beside && <p className="muted small">To add files to this job, put them in its folder.</p>}
      <ErrorNotice error={adding.error ?? replacing.error ?? suppressing.error} />
    </Dialog>
  );
}
