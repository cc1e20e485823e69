import { type ReactElement, useState } from 'react';
import { FieldList } from '../../names/fields/FieldList.tsx';
import { useSheetDialog } from '../../names/fields/use-sheet-dialog.tsx';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { PathPicker } from '../../ui/PathPicker.tsx';
import { ClashOptions } from '../fields/ClashOptions.tsx';
import { WhichFiles } from '../fields/WhichFiles.tsx';
import type { FormProps, StepInputOf } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';
import { type Destination, joinDestination, splitDestination, subfoldersWith } from './destination.ts';

const BY_SHEET = 'sheet';
const ABSOLUTE = /^([/\\]|[a-z]:)/i;

type MoveFormProps = Pick<FormProps<'move' | 'copy'>, 'step' | 'index'> & {
  change(fields: Partial<Omit<StepInputOf<'move'>, 'op'>>): void;
};

export default function MoveForm({ step, index, change }: MoveFormProps): ReactElement {
  const { source, recipe } = useWorkspace();
  const [sheetDialog, openSheetDialog] = useSheetDialog('folder');
  const subfolders = subfoldersWith(recipe.fields);
  const [isBrowsing, setBrowsing] = useState(false);
  const destination = splitDestination(step.to, subfolders);
  const set = (part: Partial<Destination>): void => change({ to: joinDestination({ ...destination, ...part }) });
  const verb = step.op === 'move' ? 'Move' : 'Copy';
  return (
    <>
      <Sentence>
        {verb} to the folder{' '}
        <TextBlank
          label={`Folder to ${step.op} to`}
          placeholder={destination.subfolder ? 'this folder' : 'type a name'}
          value={destination.folder}
          onChange={(folder) => set({ folder })}
        />
      </Sentence>
      <p className="hint">
        {!ABSOLUTE.test(destination.folder) && 'A new folder is made beside your files. '}
        {'folder' in source && (
          <Button variant="link" onClick={() => setBrowsing(true)}>
            Choose an existing one…
          </Button>
        )}
      </p>
      <Sentence>
        Put them{' '}
        <SelectBlank
          label="Sort into folders"
          value={destination.subfolder}
          options={[...subfolders, { value: BY_SHEET, label: 'by a spreadsheet’s column…' }]}
          onChange={(subfolder) => (subfolder === BY_SHEET ? openSheetDialog() : set({ subfolder }))}
        />
      </Sentence>
      {sheetDialog}
      <FieldList text={step.to} />
      <ClashOptions onClash={step.onClash} change={change} />
      <WhichFiles index={index} />
      {isBrowsing && 'folder' in source && (
        <PathPicker
          title={`${verb} the files to`}
          pick="folder"
          start={source.folder}
          onPick={(folder) => {
            setBrowsing(false);
            // A single brace would start a token.
            set({ folder: folder.replaceAll('{', '{{') });
          }}
          onClose={() => setBrowsing(false)}
        />
      )}
    </>
  );
}
