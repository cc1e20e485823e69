import './DropArea.css';
import { useMutation } from '@tanstack/react-query';
import { FilePlus2, FolderOpen, Upload } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { makeSamples } from '../api/sources.ts';
import { Button } from '../ui/Button.tsx';
import { filesOfDrop, namedFile } from '../ui/dropped-files.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { PathPicker } from '../ui/PathPicker.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { useFileDrop } from './use-file-drop.ts';
import { type ChosenSource, useUpload } from './use-upload.ts';

interface DropAreaProps {
  samples: 'tables' | 'photos';
  onChoose(chosen: ChosenSource): void;
}

/** Every way to bring files: drop them, pick them, pick a folder, or take the samples. */
export function DropArea({ samples, onChoose }: DropAreaProps): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  const [isPicking, setPicking] = useState(false);
  const upload = useUpload(onChoose);
  const isOver = useFileDrop(area, (transfer) => upload.start(filesOfDrop(transfer)));
  const sampling = useMutation({ mutationFn: makeSamples });
  const trySamples = (): void =>
    sampling.mutate(samples, { onSuccess: ({ id }) => onChoose({ source: { upload: id }, subfolders: false }) });

  return (
    <div ref={area} className="drop-area" data-over={isOver}>
      <span className="drop-area-icon">
        <Upload size={24} aria-hidden />
      </span>
      {upload.progress ? (
        <div className="drop-area-progress">
          <ProgressBar {...upload.progress} />
          <Button onClick={upload.cancel}>Cancel</Button>
        </div>
      ) : (
        <>
          <div>
            <p className="drop-area-title">{isOver ? 'Let go to add them' : 'Drop files or a whole folder here'}</p>
            <p className="muted">CSV, Excel and text files, or any files to rename</p>
          </div>
          <div className="cluster">
            <FileButton
              variant="primary"
              icon={FilePlus2}
              multiple
              onFiles={(files) => upload.start(files.map(namedFile))}
            >
              Choose files
            </FileButton>
            <Button icon={FolderOpen} onClick={() => setPicking(true)}>
              Choose a folder on this computer
            </Button>
          </div>
          <Button variant="link" busy={sampling.isPending} onClick={trySamples}>
            Try it with sample files
          </Button>
        </>
      )}
      <ErrorNotice error={upload.error ?? sampling.error} />
      {isPicking && (
        <PathPicker
          title="Choose a folder"
          pick="folder"
          onPick={(folder, { fileCount }) => onChoose({ source: { folder }, subfolders: fileCount === 0 })}
          onClose={() => setPicking(false)}
        />
      )}
    </div>
  );
}
