// npm run screenshots

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { sampleFiles } from '../../server/sources/samples.ts';
import { addCondition, addRule, addStep, choose, control, fill, namesPreview, step } from '../forms/actions.ts';
import { button, chooseJob, dialog, headline, openFolder } from '../page/actions.ts';
import { type App, expect, test } from '../support/index.ts';
import { takePicture } from './picture.ts';

/** In a folder, since the page offers more there than for the copies that “Try it with sample files” makes. */
async function sampleFolder(app: App, name: string, kind: 'tables' | 'photos'): Promise<string> {
  const files: Record<string, Buffer> = {};
  for (const { path, content } of sampleFiles(kind).files) files[path] = await buffer(Readable.from(content));
  return app.folder(name, files);
}

test('a mailing list, from Home to Done', async ({ page, app }) => {
  await expect(page.getByRole('list', { name: 'Main jobs' })).toBeVisible();
  await takePicture(app, page, 'home');

  await openFolder(page, await sampleFolder(app, 'Newsletter', 'tables'));
  await expect(page.getByRole('region', { name: 'Suggestions' })).toBeVisible();
  await takePicture(app, page, 'jobs');

  await chooseJob(page, 'Remove people on a list');
  await addStep(page, 'Remove duplicates');
  await choose(page, 'Where to look for repeats', 'across all the files');
  await expect(page.getByRole('row', { name: /Row 7, removed/ })).toContainText('Same Email');
  // Room for both steps, and for whole columns.
  await page.setViewportSize({ width: 1312, height: 928 });
  await takePicture(app, page, 'preview');

  await button(page, 'Replace originals').click();
  await expect(dialog(page)).toContainText('You can undo this for');
  await takePicture(app, dialog(page), 'confirm');

  await page.setViewportSize({ width: 1280, height: 800 });
  await button(dialog(page), 'Replace originals').click();
  await expect(button(page, 'Undo')).toBeVisible();
  await expect(page.getByRole('row', { name: /removed/ }).first()).toBeVisible();
  await takePicture(app, page, 'done');
});

test('photos named by their dates', async ({ page, app }) => {
  await openFolder(page, await sampleFolder(app, 'Holiday', 'photos'));
  await chooseJob(page, 'Rename files');
  await addRule(page, 'Name photos by when they were taken');
  await expect(namesPreview(page)).toContainText('2025-07-12 091400');
  await takePicture(app, page, 'rename');
});

test('files moved by a list', async ({ page, app }) => {
  await openFolder(page, await sampleFolder(app, 'Holiday', 'photos'));
  await chooseJob(page, 'Move files');
  await fill(page, 'Folder to move to', 'To print');
  await addCondition(page, 'Named on a list');
  await control(page, 'Drop, pick or paste the list').click();
  await fill(dialog(page), 'Or paste the entries', '4031\n4036\n4040\n4047\n4052\n4099');
  await button(dialog(page), 'Use 6 entries').click();
  await expect(step(page)).toContainText('1 entry matched no file');
  await expect(headline(page)).toContainText('5');
  await takePicture(app, page, 'move');
});
