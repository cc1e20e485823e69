import fs from 'node:fs';
import path from 'node:path';

/** Removes a folder of our own. What another program still holds stays until the next clearing. */
export const removeFolder = (folder: string): Promise<void> =>
  fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});

/** The size of everything below a folder, as far as it is still there. */
export function folderBytes(folder: string): number {
  if (!fs.existsSync(folder)) return 0;
  let bytes = 0;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const location = path.join(folder, entry.name);
    if (entry.isDirectory()) bytes += folderBytes(location);
    else bytes += fs.lstatSync(location, { throwIfNoEntry: false })?.size ?? 0;
  }
  return bytes;
}
