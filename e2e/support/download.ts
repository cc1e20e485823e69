import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Locator } from '@playwright/test';
import yauzl from 'yauzl';
import { asBytes } from '../../server/testing/files.ts';

/** Clicks, and gives the file that the browser saved. */
export async function download(button: Locator): Promise<{ name: string; bytes: Buffer }> {
  const [saved] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: saved.suggestedFilename(), bytes: fs.readFileSync(await saved.path()) };
}

/** The files of a ZIP, in the form that `snapshot` gives for a folder. */
export async function unzip(bytes: Buffer): Promise<Record<string, string>> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, string> = {};
  for await (const entry of zip.eachEntry()) {
    files[entry.fileName] = asBytes(await buffer(await zip.openReadStreamPromise(entry)));
  }
  return files;
}
