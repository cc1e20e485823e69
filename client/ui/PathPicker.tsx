import './PathPicker.css';
import { ChevronRight, FileText, Folder, FolderOpen } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { FolderListing } from '../../shared/api/sources.ts';
import { useFolder } from '../api/sources.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { EmptyState, Loading } from './EmptyState.tsx';
import { countOf, formatBytes } from './format.ts';
import { ErrorNotice } from './Notice.tsx';
import { WindowedList } from './WindowedList.tsx';

interface PathPickerProps {
  title: string;
  pick: 'folder' | 'file';
  /** The folder to open first. The starting places unless given. */
  start?: string;
  confirmLabel?: string;
  busy?: boolean;
  /** Gets an absolute path, and the folder that was on show. */
  onPick(path: string, listing: FolderListing): void;
  onClose(): void;
  /** Shown under the folder's contents. */
  children?: ReactNode;
}

/** Chooses a folder or a file on this computer. A browser's own picker would not tell us where it is. */
export function PathPicker(props: PathPickerProps): ReactElement {
  const { title, pick, start, confirmLabel = 'Use this folder', busy, onPick, onClose, children } = props;
  const [path, setPath] = useState(start);
  const { data: listing, error, isPlaceholderData } = useFolder(path);
  const contents = useRef<HTMLElement>(null);
  const here = isPlaceholderData ? undefined : listing?.path;
  const open = (folder?: string): void => {
    setPath(folder);
    // The pressed row is about to go, and would take the keyboard's place with it.
    contents.current?.focus();
  };
  const actions = (
    <>
      <span className="path-picker-count muted">{listing?.path && `${countOf(listing.fileCount, 'file')} here`}</span>
      <Button onClick={onClose}>Cancel</Button>
      {pick === 'folder' && (
        <Button variant="primary" busy={busy} disabled={!here} onClick={() => here && listing && onPick(here, listing)}>
          {confirmLabel}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions} wide>
      <Trail trail={listing?.trail ?? []} onOpen={open} />
      <section className="path-picker-contents" aria-label="In this folder" ref={contents} tabIndex={-1}>
        {listing && (
          <Contents
            key={listing.path}
            listing={listing}
            onOpen={open}
            onPickFile={pick === 'file' ? (file) => onPick(file, listing) : undefined}
          />
        )}
        {error ? <ErrorNotice error={error} /> : !listing && <Loading />}
      </section>
      <AddressField onOpen={open} />
      {children}
    </Dialog>
  );
}

function Trail({ trail, onOpen }: { trail: FolderListing['trail']; onOpen(path?: string): void }): ReactElement {
  return (
    <nav className="cluster" aria-label="Folders above this one">
      <Button variant="link" onClick={() => onOpen()}>
        This computer
      </Button>
      {trail.map(({ name, path }) => (
        <Button key={path} variant="link" icon={ChevronRight} onClick={() => onOpen(path)}>
          {name}
        </Button>
      ))}
    </nav>
  );
}

interface ContentsProps {
  listing: FolderListing;
  onOpen(path: string): void;
  onPickFile?(path: string): void;
}

function Contents({ listing: { folders, files }, onOpen, onPickFile }: ContentsProps): ReactElement {
  const count = folders.length + files.length;
  if (count === 0) return <EmptyState icon={FolderOpen} title="This folder is empty" />;
  const renderRow = (index: number): ReactElement => {
    const folder = folders.at(index);
    const file = files[index - folders.length];
    const press = folder ? () => onOpen(folder.path) : onPickFile && (() => onPickFile(file.path));
    return (
      <button type="button" className="path-picker-row" aria-disabled={!press} onClick={press}>
        {folder ? <Folder size={18} aria-hidden /> : <FileText size={18} aria-hidden />}
        <span className="ellipsis">{(folder ?? file).name}</span>
        {folder ? <ChevronRight size={16} aria-hidden /> : <span className="figure">{formatBytes(file.bytes)}</span>}
      </button>
    );
  };
  return <WindowedList label="Folders and files" count={count} rowHeight={36} renderRow={renderRow} />;
}

function AddressField({ onOpen }: { onOpen(path: string): void }): ReactElement {
  const [typed, setTyped] = useState('');
  // Windows Explorer's “Copy as path” puts quotes around it.
  const address = typed.trim().replace(/^"(.*)"$/, '$1');
  return (
    <div className="path-picker-address cluster">
      <input
        className="input"
        aria-label="Or paste a folder’s address"
        placeholder="Or paste a folder’s address"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          if (address) onOpen(address);
        }}
      />
      <Button disabled={!address} onClick={() => onOpen(address)}>
        Go
      </Button>
    </div>
  );
}
