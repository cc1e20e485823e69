export { expect } from '@playwright/test';
export { asBytes, snapshot } from '../../server/testing/files.ts';
export { expectAccessible } from './accessibility.ts';
export type { App } from './app.ts';
export { download, unzip } from './download.ts';
export { drop } from './drop.ts';
export { test } from './test.ts';
