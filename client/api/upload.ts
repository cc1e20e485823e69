import type { Upload } from '../../shared/api/sources.ts';
import { ProblemError } from '../../shared/problems.ts';
import { apiUrl, problemIn } from './request.ts';
import { authorization } from './token.ts';

export interface NamedFile {
  /** Relative, with `/`. */
  path: string;
  file: File;
}

interface UploadOptions {
  onProgress?(bytesDone: number, bytesTotal: number): void;
  signal?: AbortSignal;
  beside?: string;
}

const UNSENT =
  'The files could not be read. Close them in other programs, check that Tidybatch is still running, and try again.';

function formOf(files: NamedFile[]): FormData {
  const form = new FormData();
  for (const { path, file } of files) {
    form.append('modified', String(file.lastModified));
    form.append('file', file, path);
  }
  return form;
}

/** Streams files from disk to the server. `fetch` cannot report an upload's progress. */
export function uploadFiles(files: NamedFile[], { onProgress, signal, beside }: UploadOptions = {}): Promise<Upload> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', apiUrl('uploads', { beside }));
    request.setRequestHeader('authorization', authorization());
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded, total);
    request.onload = () => (request.status === 201 ? resolve(request.response) : reject(problemIn(request.response)));
    request.onerror = () => reject(new ProblemError('unreadable', UNSENT));
    request.onabort = () => reject(signal?.reason);
    signal?.addEventListener('abort', () => request.abort());
    request.send(formOf(files));
  });
}
