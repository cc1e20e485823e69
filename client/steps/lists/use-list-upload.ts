import { useMutation } from '@tanstack/react-query';
import { type DragEvent, type HTMLAttributes, useState } from 'react';
import type { List } from '../../../shared/recipe/list.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { uploadFiles } from '../../api/upload.ts';
import { namedFile } from '../../ui/dropped-files.ts';

interface ListUpload {
  send(files: File[], read?: Read): void;
  isSending: boolean;
  error: Error | null;
  /** Makes an element take a dropped list, which the page around it then never sees. */
  dropTarget: HTMLAttributes<HTMLElement> & { 'data-dropping': boolean };
}

async function uploadList({ files, read }: { files: File[]; read?: Read }): Promise<List> {
  if (files.length !== 1) throw new Error('A list is one file. For a second list, add a second step.');
  const { id } = await uploadFiles([namedFile(files[0])]);
  return { upload: id, path: files[0].name, ...(read && { read }) };
}

export function useListUpload(onList: (list: List) => void): ListUpload {
  const [isOver, setOver] = useState(false);
  const { mutate, isPending, error } = useMutation({ mutationFn: uploadList, onSuccess: (list) => onList(list) });
  const claim = (over: boolean, event: DragEvent): boolean => {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    setOver(over);
    return true;
  };
  const dropTarget = {
    'data-dropping': isOver,
    onDragOver: (event: DragEvent) => claim(true, event),
    onDragLeave: () => setOver(false),
    onDrop: (event: DragEvent) => claim(false, event) && mutate({ files: [...event.dataTransfer.files] }),
  };
  return { send: (files, read) => mutate({ files, read }), isSending: isPending, error, dropTarget };
}
