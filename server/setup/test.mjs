// npm test
import { ensureBrowser } from './browser.mjs';
import { makeReady } from './make-ready.mjs';
import { runNode, toolScript } from './programs.mjs';

makeReady();
const unitsPass = runNode([toolScript('vitest', 'vitest'), 'run']);
ensureBrowser();
const journeysPass = runNode([toolScript('@playwright/test', 'playwright'), 'test']);
process.exitCode = unitsPass && journeysPass ? 0 : 1;
