import type { Locator } from '@playwright/test';

const COPY = 1;

/** Drops files or folders from the disk through the browser itself, so the page gets trusted events and real entries. */
export async function drop(target: Locator, paths: string[]): Promise<void> {
  await target.scrollIntoViewIfNeeded();
  const box = await target.boundingBox();
  const viewport = target.page().viewportSize();
  if (!box || !viewport) throw new Error('There is nothing visible to drop on.');
  const x = (Math.max(box.x, 0) + Math.min(box.x + box.width, viewport.width)) / 2;
  const y = (Math.max(box.y, 0) + Math.min(box.y + box.height, viewport.height)) / 2;
  const data = { items: [], files: paths, dragOperationsMask: COPY };

  const session = await target.page().context().newCDPSession(target.page());
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await session.detach();
}
