import { expect } from 'vitest';
import type { ChangeSet } from '../../changes/change.ts';
import { applyChanges, checkChanges } from '../../changes/index.ts';
import { realDisk } from '../../changes/real-disk.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import type { Scene } from './scene.ts';

/** Both the check and Apply itself refuse, and nothing changes. */
export async function expectRefusal(scene: Scene, set: ChangeSet, refusal: object, disk = realDisk): Promise<void> {
  const before = scene.everything();
  await expect(checkChanges(set, scene.job, disk)).rejects.toMatchObject(refusal);
  await expect(applyChanges(set, scene.job, NO_PROGRESS, disk)).rejects.toMatchObject(refusal);
  expect(scene.everything()).toEqual(before);
}
