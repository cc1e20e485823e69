import { FileText, FileUp } from 'lucide-react';
import { type ClipboardEvent, type ReactElement, useState } from 'react';
import { pastedFile } from '../../../shared/pasted-file.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { looksLikeRemovalList } from '../../../shared/table-names.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { countOf } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/Notice.tsx';
import { PathPicker } from '../../ui/PathPicker.tsx';
import { Option, OptionList } from '../controls/OptionList.tsx';
import { useSourcePaths } from '../source-files.ts';
import { useWorkspace } from '../workspace-context.ts';
import { pastedList } from './pasted-list.ts';
import { useListUpload } from './use-list-upload.ts';

/** More is sent once, as a file. In the recipe it would go to the server and back with every preview. */
const MOST_IN_A_RECIPE = 200_000;

interface ListDialogProps {
  title: string;
  list: List;
  /** Each entry has more than one cell. */
  hasColumns: boolean;
  onChoose(list: List): void;
  onClose(): void;
}

export default function ListDialog({ title, list, hasColumns, onChoose, onClose }: ListDialogProps): ReactElement {
  const { source } = useWorkspace();
  const [text, setText] = useState('values' in list ? list.values.join('\n') : '');
  const [isBrowsing, setBrowsing] = useState(false);
  const upload = useListUpload(onChoose);
  const count = pastedList(text, hasColumns).values.length;
  const choose = (typed: string): void => {
    const chosen = pastedList(typed, hasColumns);
    if (typed.length <= MOST_IN_A_RECIPE) {
      onChoose(chosen);
      return;
    }
    const { pieces, read } = pastedFile(chosen.values, chosen.read);
    upload.send([new File([...pieces], 'Pasted list.csv')], read);
  };
  // A box with very many lines in it would freeze the page.
  const takeIfLong = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const whole = text.slice(0, selectionStart) + event.clipboardData.getData('text') + text.slice(selectionEnd);
    if (whole.length <= MOST_IN_A_RECIPE) return;
    event.preventDefault();
    choose(whole);
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={count === 0} busy={upload.isSending} onClick={() => choose(text)}>
        {count === 0 ? 'Use what I pasted' : `Use ${countOf(count, 'entry', 'entries')}`}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <div className="list-drop list-drop-large" {...upload.dropTarget}>
        <span>Drop a CSV, Excel or text file here, or</span>
        <FileButton icon={FileUp} busy={upload.isSending} onFiles={upload.send}>
          Choose a file…
        </FileButton>
        <span className="muted small">
          Does the list keep changing?{' '}
          <Button variant="link" onClick={() => setBrowsing(true)}>
            Link to it, to always use its latest version
          </Button>
        </span>
      </div>
      <ErrorNotice error={upload.error} />
      <OwnFiles
        chosen={'path' in list && !('upload' in list) ? list.path : undefined}
        onChoose={(path) => onChoose({ path })}
      />
      <label className="field">
        {hasColumns ? 'Or paste the columns from a spreadsheet' : 'Or paste the entries, one on each line'}
        <textarea
          className="input"
          rows={5}
          wrap="off"
          spellCheck={false}
          value={text}
          onPaste={takeIfLong}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {isBrowsing && (
        <PathPicker
          title="Link to a list"
          pick="file"
          start={'folder' in source ? source.folder : undefined}
          onPick={(path) => onChoose({ path, linked: true })}
          onClose={() => setBrowsing(false)}
        />
      )}
    </Dialog>
  );
}

function OwnFiles({ chosen, onChoose }: { chosen?: string; onChoose(path: string): void }): ReactElement | null {
  const { data = [] } = useSourcePaths('tables');
  const paths = data.toSorted((a, b) => Number(looksLikeRemovalList(b)) - Number(looksLikeRemovalList(a)));
  if (paths.length === 0) return null;
  return (
    <div className="field">
      Or use one of the files that you opened. It will not be changed.
      <OptionList label="Your files" className="list-own-files">
        {paths.map((path) => (
          <Option key={path} icon={FileText} title={path} chosen={path === chosen} onChoose={() => onChoose(path)} />
        ))}
      </OptionList>
    </div>
  );
}
