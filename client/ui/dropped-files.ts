import { ProblemError } from '../../shared/problems.ts';
import type { NamedFile } from '../api/upload.ts';

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Each read gives at most 100, and only an empty one says that there are no more.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesBelow(entry: FileSystemEntry): Promise<NamedFile[]> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      return [{ path, file }];
    }
    const entries = await entriesIn(entry as FileSystemDirectoryEntry);
    // Hidden files are never selected, and a hidden folder such as .git can be huge.
    return (await Promise.all(entries.filter(({ name }) => !name.startsWith('.')).map(filesBelow))).flat();
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw new ProblemError('unreadable', `“${path}” could not be read. Check that it opens, then drop it again.`);
  }
}

export const namedFile = (file: File): NamedFile => ({ path: file.name, file });

/** Every dropped file, those in folders too. Call it during the drop event: afterwards the browser tells nothing. */
export async function filesOfDrop(transfer: DataTransfer): Promise<NamedFile[]> {
  const found = [...transfer.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesBelow(entry);
    const file = item.getAsFile();
    return file ? [namedFile(file)] : [];
  });
  return (await Promise.all(found)).flat();
}
